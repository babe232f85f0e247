// What each fragment learns of its piece: both vertices, whole. PIECE_DIRECTION is `in` or `out`.

flat PIECE_DIRECTION uvec4 startPlace, startStyle, startAlong, startAcross;
flat PIECE_DIRECTION uvec4 endPlace, endStyle, endAlong, endAcross, endCorner;
