//! Calls over real sockets.

use std::io::{Read, Write};
use std::os::fd::{AsFd, OwnedFd};
use std::sync::atomic::{AtomicU32, Ordering};
use std::sync::{Arc, Barrier, Mutex, mpsc};
use std::thread;
use std::time::Duration;

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use rustix::net::{self, AddressFamily, RecvFlags, SendFlags, SocketAddrUnix, SocketType};
use viewloom_context::binder::{
    self, Binder, Caller, Connection, Error, Fd, MAX_TRANSACTION, Parcel, Result, Server,
};

const PATIENCE: Duration = Duration::from_secs(20);

viewloom_context::interface! {
    trait Desk as DeskProxy = "test.Desk" {
        fn length(text: String) -> u32;
        fn note(text: String);
        fn swap(object: Option<Binder>) -> Option<Binder>;
        fn sign(pipe: Fd) -> ();
        fn meet() -> ();
        fn who() -> (Caller, Option<String>);
    }
}

struct Clerk {
    notes: mpsc::SyncSender<String>,
    kept: Arc<Mutex<Option<Binder>>>,
    meeting: Barrier,
}

impl Desk for Clerk {
    fn length(&self, text: String) -> Result<u32> {
        if text.is_empty() { Err(Error::failed("nothing to measure")) } else { Ok(text.len() as u32) }
    }

    fn note(&self, text: String) -> Result<()> {
        self.notes.send(text).map_err(Error::failed)
    }

    fn swap(&self, object: Option<Binder>) -> Result<Option<Binder>> {
        Ok(std::mem::replace(&mut self.kept.lock().unwrap(), object))
    }

    fn sign(&self, pipe: Fd) -> Result<()> {
        rustix::io::write(pipe.as_fd(), b"signed").map(drop).map_err(Error::failed)
    }

    fn meet(&self) -> Result<()> {
        self.meeting.wait();
        Ok(())
    }

    fn who(&self) -> Result<(Caller, Option<String>)> {
        Ok((binder::caller(), thread::current().name().map(str::to_owned)))
    }
}

/// Its notes wait until they are received.
fn clerk() -> (DeskProxy, mpsc::Receiver<String>) {
    let (notes, heard) = mpsc::sync_channel(0);
    (DeskProxy::new(Clerk { notes, kept: Arc::default(), meeting: Barrier::new(2) }), heard)
}

fn connect(desk: &DeskProxy) -> (DeskProxy, (Connection, Connection)) {
    let pair = Connection::pair(desk.clone().into()).unwrap();
    (pair.0.root().into(), pair)
}

#[test]
fn a_call_gives_its_result_or_error_and_a_wrong_code_or_name_runs_nothing() {
    // CTX-46 CTX-48 CTX-49
    let (remote, _tie) = connect(&clerk().0);
    assert_eq!(remote.length("four".into()), Ok(4));
    assert_eq!(remote.length(String::new()), Err(Error::failed("nothing to measure")));
    let call =
        |name, code| remote.as_ref().transact(code, Parcel::request(name)?.with("abc")?)?.read::<u32>();
    assert_eq!(call("test.Desk", 1), Ok(3));
    assert_eq!(
        [call("test.Desk", 0), call("test.Desk", 7)],
        [0, 7].map(|code| Err(Error::UnknownMethod(code)))
    );
    assert_eq!(call("test.Other", 1), Err(Error::WrongInterface("test.Desk".into())));
    assert_eq!(call("test.Desk", 4), Err(Error::Malformed));
}

#[test]
fn references_keep_their_identity_through_a_third_party_and_descriptors_arrive_open() {
    // CTX-47 CTX-52 CTX-53
    let hub = clerk().0;
    let ((first, _first_tie), (second, _second_tie), own) = (connect(&hub), connect(&hub), clerk().0);
    first.swap(Some(own.clone().into())).unwrap();
    let passed_on = DeskProxy::from(second.swap(None).unwrap().unwrap());
    first.swap(Some(own.clone().into())).unwrap();
    assert_eq!(second.swap(Some(passed_on.clone().into())), Ok(Some(passed_on.clone().into())));
    assert_eq!(first.swap(None), Ok(Some(own.clone().into())));
    assert_ne!(passed_on, own);

    let (mut reader, writer) = std::io::pipe().unwrap();
    passed_on.sign(Fd::new(writer)).unwrap();
    let mut text = String::new();
    reader.read_to_string(&mut text).unwrap();
    assert_eq!(text, "signed");
    assert_eq!(passed_on.who(), Ok((binder::caller(), Some("binder".into()))));
    assert_eq!(own.who().unwrap().1.as_deref(), thread::current().name());
}

#[test]
fn an_object_is_dropped_when_the_last_process_lets_go() {
    let ((remote, _tie), (own, heard)) = (connect(&clerk().0), clerk());
    remote.swap(Some(own.into())).unwrap();
    assert_eq!(heard.try_recv(), Err(mpsc::TryRecvError::Empty));
    remote.swap(None).unwrap();
    assert_eq!(heard.recv_timeout(PATIENCE), Err(mpsc::RecvTimeoutError::Disconnected));
}

#[test]
fn calls_run_together_and_one_way_calls_in_order_without_waiting_until_the_buffer_is_full() {
    // CTX-50 CTX-51 CTX-55
    let (desk, heard) = clerk();
    let (remote, _tie) = connect(&desk);
    thread::scope(|scope| {
        [(); 2].map(|()| scope.spawn(|| remote.meet())).map(|call| call.join().unwrap().unwrap())
    });
    assert_eq!(remote.length("x".repeat(MAX_TRANSACTION - 100)), Ok(MAX_TRANSACTION as u32 - 100));
    assert_eq!(remote.length("x".repeat(MAX_TRANSACTION)), Err(Error::TooLarge));
    let note = |number: usize| format!("{number:50000}");
    let sent = (0..100).take_while(|&number| remote.note(note(number)).is_ok()).count();
    assert!((20..60).contains(&sent), "{sent}");
    (0..sent).for_each(|number| assert!(heard.recv_timeout(PATIENCE) == Ok(note(number))));
    assert_eq!(binder::within(Duration::from_millis(20), || remote.meet()), Err(Error::TimedOut));
    assert_eq!(remote.length("still".into()), Ok(5));
}

#[test]
fn death_fails_pending_and_later_calls_and_is_told_once_also_to_a_third_party() {
    // CTX-54
    let hub = clerk().0;
    let ((owner, owners_tie), (user, _users_tie)) = (connect(&hub), connect(&hub));
    owner.swap(Some(clerk().0.into())).unwrap();
    let object = DeskProxy::from(user.swap(None).unwrap().unwrap());
    let (told, news) = mpsc::channel();
    let link = |name: &'static str| {
        let told = told.clone();
        object.as_ref().link_to_death(move || told.send(name).unwrap())
    };
    let _kept = link("kept");
    drop(link("withdrawn"));
    thread::scope(|scope| {
        let pending = scope.spawn(|| object.meet());
        object.length("alive".into()).unwrap();
        drop(owners_tie);
        assert_eq!(pending.join().unwrap(), Err(Error::DeadObject));
    });
    assert_eq!(news.recv_timeout(PATIENCE), Ok("kept"));
    let _late = link("late");
    assert_eq!(news.try_iter().collect::<Vec<_>>(), ["late"]);
    assert_eq!(object.length("gone".into()), Err(Error::DeadObject));
    assert_eq!(user.length("hub".into()), Ok(3));
}

/// A bare socket to a server of `root`, which has said `hello`.
fn raw_client(root: &DeskProxy, hello: &[u8]) -> (OwnedFd, Result<Connection>) {
    static SERIAL: AtomicU32 = AtomicU32::new(0);
    let name = format!("viewloom-test-{}-{}", std::process::id(), SERIAL.fetch_add(1, Ordering::Relaxed));
    let (server, socket) = (
        Server::bind(&name).unwrap(),
        net::socket(AddressFamily::UNIX, SocketType::SEQPACKET, None).unwrap(),
    );
    net::connect(&socket, &SocketAddrUnix::new_abstract_name(name.as_bytes()).unwrap()).unwrap();
    send(&socket, hello);
    (socket, server.accept().unwrap().admit(root.clone().into()))
}

fn send(socket: &OwnedFd, body: &[u8]) {
    let mut packet = (body.len() as u32 + 4).to_le_bytes().to_vec();
    packet.write_all(body).unwrap();
    let _ = net::send(socket, &packet, SendFlags::NOSIGNAL);
}

fn is_hung_up(socket: &OwnedFd) -> bool {
    net::sockopt::set_socket_timeout(socket, net::sockopt::Timeout::Recv, Some(PATIENCE)).unwrap();
    let mut answers =
        std::iter::repeat_with(|| net::recv(socket, &mut [0; 64], RecvFlags::empty()).map(|got| got.0));
    answers.find(|got| !matches!(got, Ok(1..))) != Some(Err(rustix::io::Errno::AGAIN))
}

/// A one-way call of `note("hi")` on the root, in version 1, from a client that claims to be process 1.
const NOTE: &[u8] = b"\x01\x00\x02\x01\x01\x00\x00\x09test.Desk\x02hi";

#[test]
fn another_version_a_malformed_message_and_an_oversized_one_are_refused() {
    let (desk, heard) = clerk();
    assert!(raw_client(&desk, &[0, 2]).1.unwrap_err().to_string().contains("speaks version 2"));
    let (socket, _tie) = raw_client(&desk, &[0, 1]);
    send(&socket, NOTE);
    assert_eq!(heard.recv_timeout(PATIENCE).unwrap(), "hi");
    send(&socket, &[99]);
    assert!(is_hung_up(&socket));
    let (socket, _tie) = raw_client(&desk, &[0, 1]);
    net::send(&socket, &u32::MAX.to_le_bytes(), SendFlags::empty()).unwrap();
    assert!(is_hung_up(&socket));
}

#[test]
fn a_client_cannot_claim_to_be_another_process() {
    // CTX-53
    struct Doorman(mpsc::Sender<Caller>);
    impl binder::Stub for Doorman {
        fn interface(&self) -> &'static str {
            "test.Desk"
        }

        fn on_transact(&self, _: u32, _: &mut Parcel) -> Result<Parcel> {
            self.0.send(binder::caller()).map(|()| Parcel::default()).map_err(Error::failed)
        }
    }
    let (sender, callers) = mpsc::channel();
    let (socket, _tie) = raw_client(&Binder::new(Doorman(sender)).into(), &[0, 1]);
    send(&socket, NOTE);
    assert_eq!(callers.recv_timeout(PATIENCE).unwrap().pid, std::process::id());
}

proptest! {
    #![proptest_config(Config { cases: 200, rng_seed: RngSeed::Fixed(11), failure_persistence: None, ..Config::default() })]

    #[test]
    fn mutated_messages_end_in_an_error_or_a_disconnect_and_others_are_still_served(
        messages in prop::collection::vec((0..5usize, prop::collection::vec((0..20usize, any::<u8>()), 0..3)), 1..6),
    ) {
        let desk = clerk().0;
        let ((socket, _tie), (other, _others_tie)) = (raw_client(&desk, &[0, 1]), connect(&desk));
        let swap: &[u8] = b"\x01\x00\x03\x00\x01\x00\x05\x09test.Desk\x01\x00";
        for (kind, changes) in messages {
            let mut body = [NOTE, swap, &[4, 0, 1, 0], &[5, 0], &[6, 5]][kind].to_vec();
            let length = body.len();
            changes.into_iter().for_each(|(at, byte)| body[at % length] = byte);
            send(&socket, &body);
        }
        send(&socket, &[99]);
        prop_assert!(is_hung_up(&socket));
        prop_assert_eq!(other.length("fine".into()), Ok(4));
    }
}
