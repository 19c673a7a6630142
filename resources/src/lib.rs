//! Compiles Android res/ folders and resolves their resources, styles and themes.
