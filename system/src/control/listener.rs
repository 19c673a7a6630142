//! The listening end of the socket.

use std::io::{self, BufRead, BufReader, Read, Write};
use std::os::unix::fs::FileTypeExt;
use std::os::unix::net::{UnixListener, UnixStream};
use std::path::{Path, PathBuf};
use std::thread::JoinHandle;
use std::time::{Duration, Instant};

use rustix::fs::Mode;
use rustix::net::{self, AddressFamily, SocketAddrUnix, SocketFlags, SocketType};
use viewloom_input::{KeyCode, MotionAction};
use viewloom_wm::{WindowServer, monotonic_now};

use super::gestures::{key_events, key_of, touch_event};
use super::{Command, ControlError, MAX_COMMAND, MAX_SWIPE, PATIENCE};

/// Commands are served one at a time, so a client that stalls is dropped after this long.
const CLIENT_TIMEOUT: Duration = Duration::from_secs(5);
const ANIMATION_PATIENCE: Duration = Duration::from_secs(3);
const SWIPE_STEP: Duration = Duration::from_millis(8);

type Answer = Result<Vec<u8>, String>;

/// What the socket's thread needs of the app or the server behind it.
#[derive(Debug)]
pub enum Ask {
    /// Only that it catches up.
    Nothing,
    /// That it carries out a command which is neither input nor a screenshot.
    Command(Command),
}

/// Gives the answer once the effect is on screen, or `None` if the app has ended.
type Answerer = Box<dyn Fn(Ask) -> Result<Option<Vec<u8>>, String> + Send>;

/// A control socket, served on a thread of its own until this is dropped.
#[derive(Debug)]
pub struct Listener {
    path: PathBuf,
    socket: UnixListener,
    thread: Option<JoinHandle<()>>,
}

/// Makes a socket that only this user can connect to, from the moment that it exists.
fn listen_privately(path: &Path) -> io::Result<UnixListener> {
    if let Ok(existing) = path.symlink_metadata() {
        if !existing.file_type().is_socket() {
            return Err(io::Error::other("something that is not a socket is there; choose another path"));
        }
        match UnixStream::connect(path) {
            Ok(_) => return Err(io::Error::other("another app is listening there; choose another path")),
            Err(error) if error.kind() == io::ErrorKind::ConnectionRefused => std::fs::remove_file(path)?,
            Err(error) => return Err(error),
        }
    }
    let socket = net::socket_with(AddressFamily::UNIX, SocketType::STREAM, SocketFlags::CLOEXEC, None)?;
    // Linux gives the file the socket's own mode.
    rustix::fs::fchmod(&socket, Mode::RUSR | Mode::WUSR)?;
    net::bind(&socket, &SocketAddrUnix::new(path)?)?;
    net::listen(&socket, 16)?;
    Ok(socket.into())
}

impl Listener {
    /// Listens at `path`. Input and screenshots go to `server`, and the rest to `ask`, which gives `None` once the
    /// app has ended.
    pub fn bind(path: PathBuf, server: WindowServer, ask: Answerer) -> Result<Self, ControlError> {
        let failed = |cause: io::Error| ControlError::Listen { path: path.clone(), cause };
        let socket = listen_privately(&path).map_err(failed)?;
        let (accepting, driver) = (socket.try_clone().map_err(failed)?, Driver { server, ask });
        let serve =
            move || accepting.incoming().map_while(Result::ok).for_each(|client| driver.serve(client));
        let thread = std::thread::Builder::new().name("control".into()).spawn(serve).map_err(failed)?;
        Ok(Self { path, socket, thread: Some(thread) })
    }
}

impl Drop for Listener {
    fn drop(&mut self) {
        // Each of these fails only if its work is done already.
        let _ = std::fs::remove_file(&self.path);
        let _ = net::shutdown(&self.socket, net::Shutdown::Both);
        // A command that has ended the app still gets its answer.
        let _ = self.thread.take().map(JoinHandle::join);
    }
}

/// Carries out commands on the socket's thread.
struct Driver {
    server: WindowServer,
    ask: Answerer,
}

impl Driver {
    fn serve(&self, mut client: UnixStream) {
        let answer = read_command(&client).and_then(|command| self.carry_out(command));
        let sent = client.set_write_timeout(Some(CLIENT_TIMEOUT)).and_then(|()| match answer {
            Ok(bytes) => client
                .write_all(format!("ok {}\n", bytes.len()).as_bytes())
                .and_then(|()| client.write_all(&bytes)),
            Err(cause) => client.write_all(format!("error {}\n", cause.replace('\n', " ")).as_bytes()),
        });
        if let Err(error) = sent {
            log::debug!("a control client left before its answer: {error}");
        }
    }

    fn carry_out(&self, command: Command) -> Answer {
        // Input is aimed at what is on screen, so the app catches up first.
        self.ask_ui(Ask::Nothing)?;
        match command {
            Command::Start(_) => drop(self.ask_ui(Ask::Command(command))?),
            Command::Screenshot => {
                let picture = self.server.screenshot().map_err(|error| error.to_string())?;
                return picture.encode_png().map_err(|error| error.to_string());
            }
            Command::Tap(at) => self.swipe(at, at, Duration::ZERO)?,
            Command::Swipe(from, to, millis) => self.swipe(from, to, Duration::from_millis(millis.into()))?,
            Command::Key(name) => {
                self.press(name.parse::<KeyCode>().map_err(|error| error.to_string())?, None)?
            }
            Command::Text(text) => {
                text.chars().try_for_each(|character| self.press(key_of(character), Some(character)))?
            }
            _ => return self.ask_ui(Ask::Command(command)),
        }
        self.await_input()?;
        self.await_rest();
        Ok(Vec::new())
    }

    /// Waits for a transition or a window's animation to end, but not for an app that keeps starting others.
    fn await_rest(&self) {
        let deadline = Instant::now() + ANIMATION_PATIENCE;
        while self.server.is_animating() && Instant::now() < deadline {
            std::thread::sleep(SWIPE_STEP);
        }
    }

    fn press(&self, code: KeyCode, character: Option<char>) -> Result<(), String> {
        for event in key_events(code, character, monotonic_now()) {
            self.server.inject(event);
        }
        // Keys wait their turn in a queue of limited length, so a long text is fed as it is taken.
        self.await_input().map(drop)
    }

    fn swipe(&self, from: [f32; 2], to: [f32; 2], duration: Duration) -> Result<(), String> {
        let size = self.server.display().size;
        if !(0.0..size.width as f32).contains(&from[0]) || !(0.0..size.height as f32).contains(&from[1]) {
            return Err(format!(
                "({}, {}) is not on the {}x{} screen",
                from[0], from[1], size.width, size.height
            ));
        }
        if duration > MAX_SWIPE {
            return Err(format!("a swipe lasts at most {} ms", MAX_SWIPE.as_millis()));
        }
        let start = monotonic_now();
        let send = |action: MotionAction, at: [f32; 2]| {
            self.server.inject(touch_event(action, at, start, monotonic_now()))
        };
        send(MotionAction::Down, from);
        while let Some(left) = (start + duration).checked_sub(monotonic_now()).filter(|left| !left.is_zero())
        {
            std::thread::sleep(left.min(SWIPE_STEP));
            let done = (monotonic_now() - start).div_duration_f32(duration).min(1.0);
            send(MotionAction::Move, [0, 1].map(|axis| from[axis] + (to[axis] - from[axis]) * done));
        }
        if duration.is_zero() && from != to {
            send(MotionAction::Move, to);
        }
        send(MotionAction::Up, to);
        Ok(())
    }

    /// Returns once the input sent so far has been handled and drawn, or has ended the app.
    fn await_input(&self) -> Answer {
        let deadline = Instant::now() + PATIENCE;
        loop {
            let idle = self.server.is_input_idle();
            if (self.ask)(Ask::Nothing)?.is_none() || idle {
                return Ok(Vec::new());
            }
            if Instant::now() > deadline {
                return Err("no window took the input".into());
            }
            if !self.server.is_input_idle() {
                std::thread::sleep(Duration::from_millis(1));
            }
        }
    }

    fn ask_ui(&self, ask: Ask) -> Answer {
        (self.ask)(ask)?.ok_or_else(|| "the app has ended".into())
    }
}

fn read_command(client: &UnixStream) -> Result<Command, String> {
    let mut line = Vec::new();
    let read = client
        .set_read_timeout(Some(CLIENT_TIMEOUT))
        .and_then(|()| BufReader::new(client.take(MAX_COMMAND)).read_until(b'\n', &mut line));
    match read {
        Err(error) => Err(format!("no command arrived: {error}")),
        Ok(length) if length as u64 == MAX_COMMAND => {
            Err(format!("a command is at most {MAX_COMMAND} bytes long"))
        }
        Ok(_) => serde_json::from_slice(&line).map_err(|error| format!("that is not a command: {error}")),
    }
}
