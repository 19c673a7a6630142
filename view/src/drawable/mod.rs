//! Things that paint themselves into a rectangle.
