//! Key and motion events for viewloom, the evdev decoder and gesture detectors.
