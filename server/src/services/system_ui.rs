//! The service that only the system UI is given.

use viewloom_context::binder::Result;
use viewloom_input::KeyCode;
use viewloom_system::control::key_events;
use viewloom_system::remote::protocol::BellProxy;
use viewloom_system::remote::{Status, StatusBar};
use viewloom_wm::monotonic_now;

use super::Client;

impl StatusBar for Client {
    fn listen(&self, bell: BellProxy) -> Result<()> {
        self.ask(|state, _| state.board.listen(self.process, bell))
    }

    fn status(&self) -> Result<Status> {
        self.ask(|state, _| state.board.fetch(self.process))
    }

    fn answer(&self, key: u64, choice: Option<u32>, always: bool) -> Result<()> {
        self.ask(|state, _| state.answer(key, choice, always))
    }

    fn open(&self, key: u64) -> Result<()> {
        self.with(|state, _| state.open_entry(key))
    }

    fn dismiss(&self, key: u64) -> Result<()> {
        self.ask(|state, _| state.dismiss_entry(key))
    }

    fn press_back(&self) -> Result<()> {
        self.ask(|state, _| {
            key_events(KeyCode::Back, None, monotonic_now())
                .into_iter()
                .for_each(|key| state.windows.inject(key))
        })
    }

    fn set_volume(&self, volume: u8) -> Result<()> {
        self.ask(|state, _| state.set_volume(volume))
    }

    fn set_locked(&self, locked: bool) -> Result<()> {
        self.ask(|state, _| state.board.status.is_locked = locked)
    }
}
