//! When an input method is started, shown, hidden and replaced.

use std::cell::{Cell, RefCell};

use viewloom::input::Rotation;
use viewloom::view::text_input::{Completion, EditorInfo, InputRequest, SoftInputResult};
use viewloom::window::ShowError;
use viewloom::window::ime::*;

use crate::support::*;

thread_local! {
    static CALLS: RefCell<Vec<String>> = const { RefCell::new(Vec::new()) };
    static CONNECTION: RefCell<InputConnection> = RefCell::default();
    static INFO: RefCell<EditorInfo> = RefCell::default();
    static FILLS_SCREEN: Cell<bool> = const { Cell::new(false) };
}

fn note(call: impl Into<String>) {
    CALLS.with_borrow_mut(|calls| calls.push(call.into()));
}

fn calls() -> String {
    CALLS.take().join(" ")
}

fn connection() -> InputConnection {
    CONNECTION.with_borrow(Clone::clone)
}

/// Notes each call. F1 shows its candidates, and F2 makes it panic.
#[derive(Default)]
struct Spy;

fn block(cx: &mut Cx<Spy>, name: &str, height: i32) -> Result<Option<Handle>, ShowError> {
    note(name);
    let view = cx.create::<PlainView>();
    cx.edit(view).set_layout_params(LayoutParams::new(LayoutSize::MatchParent, height));
    cx.on_click(view, |_, cx| _ = cx.input_connection().commit_text(cx, "*", 1));
    Ok(Some(view.any()))
}

macro_rules! noted {
    ($($method:ident)*) => {
        $(fn $method(&mut self, _: &mut Cx<Self>) {
            note(&stringify!($method)[3..]);
        })*
    };
}

impl InputMethod for Spy {
    noted!(on_create on_bind_input on_window_shown on_finish_input_view on_window_hidden on_finish_input on_unbind_input);

    fn on_start_input(&mut self, cx: &mut Cx<Self>, info: &EditorInfo, restarting: bool) {
        note(if restarting { "restart_input" } else { "start_input" });
        CONNECTION.set(cx.input_connection());
        INFO.set(info.clone());
    }

    fn on_create_input_view(&mut self, cx: &mut Cx<Self>) -> Result<Option<Handle>, ShowError> {
        block(cx, "keys", 100)
    }

    fn on_create_candidates_view(&mut self, cx: &mut Cx<Self>) -> Result<Option<Handle>, ShowError> {
        block(cx, "candidates", 30)
    }

    fn on_start_input_view(&mut self, _: &mut Cx<Self>, _: &EditorInfo, _: bool) {
        note("start_input_view");
    }

    fn on_update_selection(&mut self, _: &mut Cx<Self>, update: &SelectionUpdate) {
        note(format!("{:?}/{:?}", update.selection, update.composing));
    }

    fn on_display_completions(&mut self, cx: &mut Cx<Self>, completions: &[Completion]) {
        cx.input_connection().commit_completion(cx, &completions[1]);
    }

    fn on_key(&mut self, cx: &mut Cx<Self>, event: &KeyEvent) -> bool {
        match event.code() {
            KeyCode::F1 => cx.set_candidates_shown(true),
            KeyCode::F2 if event.action() == KeyAction::Down => panic!("as asked"),
            _ => {}
        }
        event.character() == Some('q')
    }

    fn on_evaluate_fullscreen_mode(&mut self, _: &mut Cx<Self>, _: &EditorInfo) -> bool {
        FILLS_SCREEN.get()
    }
}

const ONE_LINE: &str = r#"a:inputType="text""#;

fn spied(fields: &[&str]) -> TestApp {
    started(app_of(&column(fields), "").input_method::<Spy>())
}

fn focus(app: &mut TestApp, id: &str) {
    let view = field(app, id);
    app.act(|cx| cx.request_focus(view));
}

fn is_shown(app: &mut TestApp) -> bool {
    app.settle();
    app.soft_keyboard().is_some()
}

fn manager(app: &mut TestApp) -> std::rc::Rc<InputMethodManager> {
    app.update(|_: &mut Form, cx| InputMethodManager::of(cx.context()).unwrap())
}

// IME-3, IME-4, IME-5, IME-6, IME-15
#[test]
fn input_starts_for_the_focused_editor_and_moves_with_the_focus() {
    let mut app = spied(&[
        r#"a:inputType="textEmailAddress" a:imeOptions="actionSend" a:hint="To" a:text="😀a""#,
        "",
        "",
    ]);
    assert_eq!(calls(), "");
    focus(&mut app, "f0");
    assert_eq!((calls().as_str(), is_shown(&mut app)), ("create bind_input start_input", false));
    let info = INFO.take();
    assert_eq!(
        (info.input_type, info.action, info.hint.as_str(), info.selection),
        (InputType::EMAIL, EditorAction::Send, "To", 3..3)
    );

    let (old, first, later) = (connection(), field(&app, "f0"), [field(&app, "f1"), field(&app, "f2")]);
    app.act(|cx| old.set_composing_text(cx, "b", 1));
    calls();
    app.act(|cx| later.map(|view| cx.request_focus(view)));
    assert_eq!(calls(), "finish_input start_input");
    assert!(!app.act(|cx| old.commit_text(cx, "c", 1)) && old.text_before_cursor(app.ui(), 9).is_none());
    assert!(app.text("f0") == "😀ab" && app.ui().editor(first).unwrap().editor_state().composing.is_none());
    edit(&mut app, "f2", |field| field.set_text("new"));
    assert_eq!(calls(), "restart_input");
}

// IME-8, IME-13, IME-7
#[test]
fn a_tap_shows_the_keys_and_back_hides_them() {
    let mut app = spied(&["", ""]);
    app.click("f0");
    assert_eq!(calls(), "create bind_input start_input keys candidates start_input_view window_shown");
    let other = field(&app, "f1");
    assert!(!app.act(|cx| cx.show_soft_input(other, ShowMode::Explicit)));
    app.type_text("aqb");
    assert_eq!(app.text("f0"), "ab", "the input method saw the keys first");
    calls();
    app.inject(KeyEvent::new(KeyAction::Down, KeyCode::Back, app.ui().now()));
    assert!(is_shown(&mut app));
    app.inject(KeyEvent::new(KeyAction::Up, KeyCode::Back, app.ui().now()));
    assert_eq!((calls().as_str(), app.activities().len()), ("finish_input_view window_hidden", 1));
    assert!(app.act(|cx| connection().commit_text(cx, "", 1)), "the connection stays");
    app.advance(PAUSE);
    app.click("f0");
    assert_eq!(calls(), "start_input_view window_shown");
    app.rotate(Rotation::Deg90);
    app.settle();
    app.click("f0");
    assert!(calls().contains("keys candidates"));
}

// IME-9, IME-10, IME-11
#[test]
fn a_hide_undoes_only_a_show_that_is_no_stronger() {
    let mut app = spied(&[""]);
    focus(&mut app, "f0");
    let view = field(&app, "f0");
    app.update(|_: &mut Form, cx| {
        cx.on_event(view, |form, _, result: &SoftInputResult| form.heard.push((*result as u8).to_string()))
    });
    for (show, results) in
        [(ShowMode::Implicit, "2311"), (ShowMode::Explicit, "2031"), (ShowMode::Forced, "2003")]
    {
        app.act(|cx| cx.show_soft_input(view, show));
        for hide in [HideMode::ImplicitOnly, HideMode::NotAlways, HideMode::Always] {
            app.act(|cx| cx.hide_soft_input(view, hide));
        }
        assert_eq!(heard(&mut app).concat(), results, "{show:?}");
    }
    FILLS_SCREEN.set(true);
    app.act(|cx| cx.show_soft_input(view, ShowMode::Implicit));
    assert!(!is_shown(&mut app));
}

// IME-12, IME-1
#[test]
fn a_windows_state_applies_when_it_gets_the_keys() {
    let layout = r#"<EditText a:id="@+id/f0" ROW><requestFocus /></EditText>"#;
    for (mode, display, at_first, on_return) in [
        ("stateUnspecified", "headless:800x480", true, false),
        ("stateUnspecified", "headless:480x272", false, false),
        ("adjustResize", "headless:480x272", true, false),
        ("stateUnchanged", "headless:800x480", false, false),
        ("stateHidden", "headless:800x480", false, false),
        ("stateVisible", "headless:480x272", true, false),
        ("stateAlwaysVisible", "headless:480x272", true, true),
    ] {
        let app = app_of(layout, &format!(r#"<activity a:name=".Form" a:windowSoftInputMode="{mode}" />"#));
        let mut app = started(app.configure(|options| options.display.spec = display.parse().ok()));
        assert_eq!(is_shown(&mut app), at_first, "{mode} {display}");
        let view = field(&app, "f0");
        let dialog = app.update(|_: &mut Form, cx| AlertDialog::new(cx).message("Wait").show(cx).unwrap());
        assert!(!is_shown(&mut app));
        app.act(|cx| cx.show_soft_input(view, ShowMode::Explicit));
        assert!(!is_shown(&mut app), "only the window with the keys may show the keyboard");
        app.act(|cx| cx.hide_soft_input(view, HideMode::Always));
        app.act(|cx| dialog.dismiss(cx));
        assert_eq!(is_shown(&mut app), on_return, "{mode} {display}");
    }
}

// IME-19
#[test]
fn a_batch_is_reported_once_when_the_outermost_ends() {
    let mut app = spied(&[""]);
    focus(&mut app, "f0");
    calls();
    let to = connection();
    to.begin_batch_edit();
    to.begin_batch_edit();
    app.act(|cx| to.commit_text(cx, "😀", 1));
    assert!(app.act(|cx| to.set_composing_text(cx, "a", 1) && to.end_batch_edit()));
    assert_eq!(calls(), "");
    app.act(|_| to.end_batch_edit());
    assert_eq!(calls(), "3..3/Some(2..3)");
    app.press(KeyCode::DpadLeft);
    assert_eq!(calls(), "2..2/None");
}

// IME-21, IME-22
#[test]
fn an_action_goes_to_the_listener_and_then_does_what_it_says() {
    let mut app = spied(&[ONE_LINE, ONE_LINE]);
    app.click("f0");
    let (first, last) = (field(&app, "f0"), field(&app, "f1"));
    app.update(|_: &mut Form, cx| {
        cx.on_editor_action(first, |form, _, action| {
            form.heard.push(format!("{action:?}"));
            action == EditorAction::Go
        });
        cx.on_key(first, |form, _, key| {
            form.heard.push(key.code().to_string());
            false
        });
    });
    let mut perform = |action| {
        let offered = INFO.with_borrow(|info| info.action);
        app.act(|cx| connection().perform_editor_action(cx, action));
        (offered, heard(&mut app).join(" "), app.ui().view(last).is_focused(), is_shown(&mut app))
    };
    assert_eq!(perform(EditorAction::Go), (EditorAction::Next, "Go".into(), false, true));
    assert_eq!(perform(EditorAction::Search), (EditorAction::Next, "Search ENTER ENTER".into(), false, true));
    assert_eq!(perform(EditorAction::Next), (EditorAction::Next, "Next".into(), true, true));
    assert_eq!(perform(EditorAction::Previous), (EditorAction::Done, String::new(), false, true));
    assert_eq!(perform(EditorAction::Done), (EditorAction::Next, "Done".into(), false, false));
    assert_eq!(
        [3, 7, 9].map(EditorAction::from_android),
        [EditorAction::Search, EditorAction::Previous, EditorAction::Custom(9)]
    );
}

// IME-23
#[test]
fn candidates_show_alone_or_above_the_keys_and_the_window_never_takes_the_focus() {
    let mut app = spied(&[""]);
    focus(&mut app, "f0");
    let heights = |app: &mut TestApp| {
        app.settle();
        let parts = app.soft_keyboard().unwrap().0.children.into_iter().skip(1);
        parts
            .filter(|part| part.visibility == Visibility::Visible)
            .map(|part| part.frame.height())
            .collect::<Vec<_>>()
    };
    app.press(KeyCode::F1);
    assert_eq!(heights(&mut app), [30]);
    app.click("f0");
    assert_eq!(heights(&mut app), [30, 100]);
    app.tap(400.0, 470.0);
    assert_eq!(marked(&app), "*|");
    let view = field(&app, "f0");
    app.act(|cx| {
        cx.request_input(
            view,
            InputRequest::Completions(vec![Completion::new(0, "Bern"), Completion::new(1, "Bonn")]),
        )
    });
    assert_eq!(marked(&app), "Bonn|");
}

// IME-24, IME-25
#[test]
fn an_input_method_that_fills_the_screen_mirrors_the_editor() {
    FILLS_SCREEN.set(true);
    let mut app = spied(&[r#"a:inputType="text" a:text="old" a:imeActionLabel="Weigh" a:imeActionId="42""#]);
    let view = field(&app, "f0");
    app.update(|_: &mut Form, cx| {
        cx.on_editor_action(view, |form, _, action| (form.heard.push(format!("{action:?}")), true).1)
    });
    app.click("f0");
    app.settle();
    app.tap(400.0, 470.0);
    picture(&mut app, "extract");
    let (views, frame) = app.soft_keyboard().unwrap();
    let named =
        |text: &str| views.find(&|view| view.description.text.as_deref() == Some(text)).unwrap().frame;
    assert_eq!(frame, Rect::new(0, 0, 800, 480));
    app.tap(named("old*").left as f32 + 16.0, 30.0);
    assert_eq!(marked(&app), "|old*");
    app.tap(middle(named("Weigh"))[0], middle(named("Weigh"))[1]);
    assert_eq!(heard(&mut app), ["Custom(42)"]);
}

// IME-3
#[test]
fn one_that_panics_is_replaced_and_the_text_survives() {
    let mut app = spied(&[""]);
    app.click("f0");
    app.type_text("kept");
    calls();
    app.press(KeyCode::F2);
    assert!(is_shown(&mut app) && marked(&app) == "kept|");
    assert_eq!(calls(), "create bind_input start_input keys candidates start_input_view window_shown");
}

// IME-2, IME-14
#[test]
fn the_picker_switches_and_the_choice_is_broadcast_and_stored() {
    let data = tempfile::tempdir().unwrap();
    let service = |permission: &str| {
        let filter = r#"<intent-filter><action a:name="android.view.InputMethod" /></intent-filter>"#;
        let manifest = format!(
            r#"<service a:name=".Spy" a:label="Spy keys" a:permission="android.permission.{permission}">{filter}</service>"#
        );
        started(
            app_of(&column(&[""]), &manifest)
                .input_method::<Spy>()
                .configure(|options| options.data_root = Some(data.path().into())),
        )
    };
    assert_eq!(manager(&mut service("INTERNET")).input_methods().len(), 1);

    let mut app = service("BIND_INPUT_METHOD");
    app.update(|_: &mut Form, cx| {
        let filter = IntentFilter::new(Intent::ACTION_INPUT_METHOD_CHANGED);
        cx.register_receiver(filter, |form, _, broadcast| {
            form.heard.extend(broadcast.intent().extras().get::<String>("input_method_id"))
        });
    });
    app.click("f0");
    assert_eq!(manager(&mut app).current(), "test/Spy");
    assert!(manager(&mut app).switch_to("test/Nobody").unwrap_err().to_string().contains("test/Nobody"));
    let view = field(&app, "f0");
    app.act(|cx| cx.request_input(view, InputRequest::Picker));
    app.advance(PAUSE);
    picture(&mut app, "picker");
    calls();
    app.find("Spy keys");
    app.click("viewloom");
    app.settle();
    assert_eq!(calls(), "finish_input_view finish_input window_hidden unbind_input");
    assert_eq!(heard(&mut app), ["viewloom/SoftKeyboard"]);
    app.click("f0");
    app.tap_keys("ok");
    manager(&mut app).set_enabled("test/Spy", false).unwrap();
    drop(app);

    let again = manager(&mut service("BIND_INPUT_METHOD"));
    assert!(again.current() == "viewloom/SoftKeyboard" && !again.input_methods()[1].is_enabled);
}
