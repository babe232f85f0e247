batten_add_library(tessellate
    camera.cpp
    color_map.cpp
    framing.cpp
    patches/bvh.cpp
    patches/chord_errors.cpp
    patches/curve_list.cpp
    patches/edit_reach.cpp
    patches/packing.cpp
    patches/pages.cpp
    patches/patch_edits.cpp
    patches/patch_store.cpp
    patches/resolved_style.cpp
    patches/segment.cpp
    patches/traits.cpp
    picking.cpp
    plan/batches.cpp
    plan/clipper.cpp
    plan/culler.cpp
    plan/optics.cpp
    plan/plan.cpp
    plan/planner.cpp
    plan/steps.cpp
    plan/view.cpp
    plan/view_segment.cpp)
target_link_libraries(batten_tessellate PUBLIC batten::scene PRIVATE fmt::fmt)
batten_publish(tessellate camera.h options.h pick.h piece.h)
