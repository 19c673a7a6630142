//! Views that are put in windows directly.

use viewloom::view::ViewError;
use viewloom::window::Windows;
use viewloom::wm::{Extent, WindowError, WindowParams};

use crate::support::*;

#[test]
fn a_view_is_added_once_and_removed_at_once() {
    // WIN-11
    let mut params = WindowParams::default();
    assert_eq!(
        (params.window_type, params.flags, params.translucent),
        (WindowType(2), WindowFlags::empty(), false)
    );
    assert_eq!([params.width, params.height], [Extent::MatchParent; 2]);

    let mut app = start(anchor);
    let windows = app.run(|cx| cx.context().service::<Windows>().unwrap());
    let (view, root) = app.update(|_: &mut Screen, cx| {
        // WIN-6
        let view = button(cx, "Direct");
        let refused = windows.add(cx, view, params.clone());
        assert!(matches!(refused, Err(ShowError::Refused(WindowError::UnknownToken(_)))));
        // WIN-12
        params.token = cx.window().unwrap().params().token;
        let root = windows.add(cx, view, params.clone()).unwrap();
        assert!(matches!(
            windows.add(cx, view, params),
            Err(ShowError::View(ViewError::AlreadyAdded { .. }))
        ));
        assert_eq!(cx.view(view).size(), Size::ZERO);
        (view, root)
    });
    app.choose("Direct");
    assert_eq!(app.heard(), ["Direct"]);
    app.run(|cx| {
        // WIN-13
        root.remove(cx);
        assert!(!cx.view(view).is_attached());
        assert_eq!(root.update(|_| {}), Err(WindowError::UnknownWindow));
    });
}

#[test]
fn a_view_knows_its_window_and_a_sub_window_its_parent() {
    // WIN-7, WIN-8
    let mut app = start(anchor);
    let (anchor, content, main) = (app.find("Anchor").handle, app.find("content").handle, app.focused().id);
    app.run(|cx| {
        let (windows, inside) = (cx.context().service::<Windows>().unwrap(), button(cx, "Inside"));
        let id_of = |cx: &Cx<Screen>, view| windows.root_of(cx, view).map(|root| root.id());
        assert_eq!(
            [anchor, content, inside.any()].map(|view| id_of(cx, view)),
            [Some(main), Some(main), None]
        );
        PopupWindow::new(cx, inside).try_show(cx, Placement::below(anchor)).unwrap();
        let popup = windows.root_of(cx, inside).unwrap();
        assert_ne!(popup.id(), main);
        assert_eq!(windows.top_level_of(&popup).map(|root| root.id()), Some(main));
    });
}

/// Notes whether its window is on screen when it resumes, and may finish there.
struct Early {
    finishes: bool,
    had_window: Option<bool>,
}

impl Activity for Early {
    fn on_create(&mut self, cx: &mut Cx<Self>, _: Option<&Bundle>) -> Result<()> {
        let view = cx.create::<PlainView>();
        Ok(cx.set_content(view)?)
    }

    fn on_resume(&mut self, cx: &mut Cx<Self>) {
        self.had_window = cx.window().ok().map(|window| window.view_root().is_some());
        if self.finishes {
            cx.finish();
        }
    }

    fn on_destroy(&mut self, cx: &mut Cx<Self>) {
        assert!(!self.finishes || cx.window().unwrap().view_root().is_none());
    }
}

#[test]
fn an_activitys_window_is_added_after_it_first_resumes_unless_it_is_finishing() -> Result<()> {
    // WM-5
    let start = |finishes| {
        App::without_resources().activity_with(move || Early { finishes, had_window: None }).test()
    };
    let mut app = start(false)?;
    app.settle();
    assert_eq!(app.update(|early: &mut Early, _| early.had_window), Some(false));
    assert_eq!(
        app.server().windows().iter().map(|window| window.window_type).collect::<Vec<_>>(),
        [WindowType::BASE_APPLICATION]
    );
    assert!(start(true)?.server().windows().is_empty());
    Ok(())
}

#[test]
fn holding_back_acts_once_and_only_on_its_release() {
    // INP-40
    let mut app = start(|cx| anchor(cx).map(drop));
    let back = |action| KeyEvent::new(action, KeyCode::Back, std::time::Duration::ZERO);
    (0..3).for_each(|repeats| app.inject(back(KeyAction::Down).with_repeat_count(repeats)));
    assert!(app.heard().is_empty());
    app.inject(back(KeyAction::Up));
    assert_eq!(app.heard(), ["back"]);
}
