//! Messages and the handlers that own them.

use viewloom_context::{Handler, Message};

use crate::{Log, manual_looper, ms};

#[test]
fn a_message_carries_a_code_two_numbers_and_a_payload() {
    // CTX-14
    let (looper, log) = (manual_looper(), Log::default());
    let heard = log.clone();
    let handler = looper.handler().builder().handle_message(move |mut message| {
        assert_eq!(message.take_payload::<u8>(), None);
        assert_eq!(message.payload(), Some(&"kg"));
        let unit = message.take_payload::<&str>().unwrap();
        heard.add(format!("{} {} {} {unit}", message.what(), message.arg1(), message.arg2()));
    });
    handler.build().send(Message::new(3).with_args(4, -5).with_payload("kg"));
    looper.run_due();
    assert_eq!(log.take(), "3 4 -5 kg");
}

#[test]
fn the_callback_sees_a_message_first_and_a_closure_goes_to_neither() {
    // CTX-15
    let (looper, log) = (manual_looper(), Log::default());
    let (first, second) = (log.clone(), log.clone());
    let handler = (looper.handler().builder())
        .callback(move |message| {
            first.add(format!("callback{}", message.what()));
            message.what() == 1
        })
        .handle_message(move |message| second.add(format!("handled{}", message.what())))
        .build();
    handler.send(Message::new(1));
    handler.send(Message::new(2));
    handler.post(log.noting("closure"));
    looper.run_due();
    assert_eq!(log.take(), "callback1 callback2 handled2 closure");
}

#[test]
fn a_handler_sees_and_removes_only_its_own_messages() {
    // CTX-12, CTX-16
    let (looper, log) = (manual_looper(), Log::default());
    let [mine, other] = ["mine", "other"].map(|name| {
        let heard = log.clone();
        let receiver = move |message: Message| heard.add(format!("{name}{}", message.what()));
        let handler = looper.handler().builder().handle_message(receiver).build();
        handler.send(Message::new(0));
        handler.send(Message::new(0).asynchronous());
        handler.send(Message::new(1).with_token(9));
        handler.send(Message::new(2));
        handler
    });
    let closure = mine.post(log.noting("closure")).unwrap();
    assert!(mine.has_messages(0) && mine.has_token(9) && !mine.has_messages(3) && !mine.has_token(8));
    assert_eq!((mine.remove_messages(0), mine.remove_by_token(9)), (2, 1));
    assert!(!mine.has_messages(0) && !mine.has_token(9));
    assert!(mine.has(closure) && !other.has(closure) && !other.remove(closure));
    assert!(mine.clone().remove(closure) && !mine.remove(closure));
    looper.run_due();
    assert_eq!(log.take(), "mine2 other0 other0 other1 other2");

    mine.send_delayed(ms(5), Message::new(4));
    mine.post(log.noting("closure"));
    other.send(Message::new(5));
    assert_eq!(mine.remove_all(), 2);
    looper.run_due();
    assert_eq!((log.take().as_str(), looper.next_deadline()), ("other5", None));
}

#[test]
fn a_payload_may_post_while_it_is_being_dropped() {
    struct Farewell(Handler, Log);
    impl Drop for Farewell {
        fn drop(&mut self) {
            self.1.add(self.0.post(|| ()).is_some());
        }
    }
    let (looper, log) = (manual_looper(), Log::default());
    let handler = looper.handler().clone();
    let send = || handler.send(Message::new(1).with_payload(Farewell(handler.clone(), log.clone())));
    send();
    handler.remove_messages(1);
    send();
    drop(looper);
    send();
    assert_eq!(log.take(), "true false false");
}
