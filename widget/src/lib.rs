//! The widgets and themes of viewloom.
