//! A call's round trip to another process, against a bare ping-pong on a socket.

#![allow(missing_docs, reason = "this is no library")]

use std::io::{Read, Write};
use std::os::fd::{AsFd, OwnedFd};
use std::os::unix::net::UnixStream;
use std::process::Command;
use std::time::Instant;

use viewloom_context::binder::{Connection, Result, Server};

viewloom_context::interface! {
    trait Echo as EchoProxy = "bench.Echo" {
        fn echo(number: u64) -> u64;
    }
}

struct Mirror;

impl Echo for Mirror {
    fn echo(&self, number: u64) -> Result<u64> {
        Ok(number)
    }
}

fn microseconds(mut trip: impl FnMut()) -> f64 {
    let began = Instant::now();
    (0..500).for_each(|_| trip());
    began.elapsed().as_secs_f64() * 1e6 / 500.0
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let mut word = [0; 8];
    if let Ok(name) = std::env::var("BENCH_SERVER") {
        let (server, mut socket) =
            (Server::bind(&name)?, UnixStream::from(std::io::stdin().as_fd().try_clone_to_owned()?));
        socket.write_all(&word)?;
        let _connection = server.accept()?.admit(EchoProxy::new(Mirror).into())?;
        while socket.read_exact(&mut word).is_ok() {
            socket.write_all(&word)?;
        }
        return Ok(());
    }
    let ((mut socket, theirs), name) =
        (UnixStream::pair()?, format!("viewloom-bench-{}", std::process::id()));
    let mut child = Command::new(std::env::current_exe()?)
        .env("BENCH_SERVER", &name)
        .stdin(OwnedFd::from(theirs))
        .spawn()?;
    socket.read_exact(&mut word)?;
    let connection = Connection::connect(&name)?;
    let echo = EchoProxy::from(connection.root());
    let mut rounds = [(); 101].map(|()| {
        let bare =
            microseconds(|| socket.write_all(&word).and_then(|()| socket.read_exact(&mut word)).unwrap());
        (bare, microseconds(|| assert_eq!(echo.echo(7), Ok(7))))
    });
    rounds.sort_by(|a, b| (a.1 / a.0).total_cmp(&(b.1 / b.0)));
    let (bare, call) = rounds[50];
    println!("ping-pong {bare:.1} µs, call {call:.1} µs: {:.2}x (the median of 101 rounds)", call / bare);
    drop(socket);
    child.wait()?;
    Ok(())
}
