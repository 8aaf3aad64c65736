//! From the frame to the pins. Expected bytes are the datasheets'.

mod support;

mod bring_up;
mod controls;
mod difference;
mod faults;
mod led_limit;
mod mock_logs;
mod own_link;
mod polling;
mod properties;
mod timing;
