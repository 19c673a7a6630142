//! The software renderer of viewloom: canvas, bitmaps, paths and text.
