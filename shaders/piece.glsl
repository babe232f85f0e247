// What each fragment learns of its piece: both vertices, whole. PIECE_DIRECTION is `in` or `out`.
// Transform feedback reads startPlace, startLook and endPlace.

flat PIECE_DIRECTION uvec4 startPlace, startLook, startAlong, startAcross;
flat PIECE_DIRECTION uvec4 endPlace, endLook, endAlong, endAcross, endCorner;
