//! The kernel boundary of viewloom: framebuffers, input devices and mapped files.
