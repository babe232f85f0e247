// The words for the patch forms, in flags and in reports. Internal.
#pragma once

#include "batten/io/names.h"
#include "batten/render/options.h"

namespace batten::lab {

inline constexpr detail::Names<PatchForm, 3> kForms{
    {{"auto", PatchForm::Auto}, {"matrix", PatchForm::Matrix}, {"bezier", PatchForm::Bezier}}};

}  // namespace batten::lab
