#pragma once

#include "batten/tessellate/camera.h"  // IWYU pragma: export
