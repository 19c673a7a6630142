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
