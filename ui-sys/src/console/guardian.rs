//! A process that gives the console back when this one cannot: after SIGKILL, an abort or `exit`.

use std::io::{self, PipeWriter, Write};
use std::os::fd::AsRawFd;

use rustix::process::{Pid, WaitOptions, waitpid};

use super::terminal::Terminal;

/// It sleeps on a pipe that closes when this process ends. Dropping this sends it away.
#[derive(Debug)]
pub(super) struct Guardian {
    process: Option<Pid>,
    pipe: PipeWriter,
}

impl Guardian {
    pub(super) fn start(terminal: &Terminal) -> io::Result<Self> {
        let (reader, pipe) = io::pipe()?;
        let kept = [reader.as_raw_fd(), terminal.node.as_raw_fd()];
        let last = kept.into_iter().fold(pipe.as_raw_fd().max(1023), i32::max);
        // SAFETY: the child makes only system calls, none of which allocates or locks, and ends without unwinding.
        // It uses none of the descriptors that it closes.
        unsafe {
            match libc::fork() {
                -1 => Err(io::Error::last_os_error()),
                0 => {
                    let mut all = std::mem::zeroed();
                    libc::sigfillset(&mut all);
                    libc::sigprocmask(libc::SIG_BLOCK, &all, std::ptr::null_mut());
                    // So that `killall -9` of the app, or of its process group, passes it by.
                    libc::setsid();
                    libc::prctl(libc::PR_SET_NAME, c"console-guard".as_ptr());
                    (0..=last).filter(|fd| !kept.contains(fd)).for_each(|fd| _ = libc::close(fd));
                    if rustix::io::retry_on_intr(|| rustix::io::read(&reader, &mut [0])) != Ok(1) {
                        let _ = terminal.restore();
                    }
                    libc::_exit(0)
                }
                child => Ok(Self { process: Pid::from_raw(child), pipe }),
            }
        }
    }
}

impl Drop for Guardian {
    fn drop(&mut self) {
        // If this fails, it has ended already.
        let _ = self.pipe.write(&[1]);
        let _ = waitpid(self.process, WaitOptions::empty());
    }
}
