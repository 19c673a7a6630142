//! The window manager, compositor and input dispatcher of viewloom.
