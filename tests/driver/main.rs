//! From the frame to the pins. Expected bytes are the datasheets'.

mod support;

mod async_tasks;
mod blinking;
mod bring_up;
mod bring_up_cures;
mod bring_up_symptoms;
mod clock_master;
mod controls;
mod deferred;
mod difference;
mod faults;
mod interrupts;
mod invalidate;
mod led_limit;
mod mid_flush;
mod mock_logs;
mod old_hal;
mod own_link;
mod polling;
mod properties;
mod queued_link;
mod several_displays;
mod steady;
mod timing;
mod torn_byte;
mod transit;
mod waking;
