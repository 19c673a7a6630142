//! What floats around the focused editor, each in a window of its own: handles, a toolbar and an error.

mod handle;
mod toolbar;

use std::cell::RefCell;

use viewloom_graphics::{Gravity, LayoutDirection, Point, Rect, Size};
use viewloom_view::text_input::{Adornments, SelectionEnd, TextAction};
use viewloom_view::{Cx, Handle, MeasureSpec, Owner, Ui, ViewTree};
use viewloom_widget::framework::R;
use viewloom_wm::{Extent, WindowFlags, WindowParams, WindowType};

use crate::error::logged;
use crate::{ShowError, ViewRoot, Windows};

#[derive(Clone, PartialEq)]
enum Kind {
    Handle(SelectionEnd),
    Toolbar(Vec<TextAction>),
    Error(String),
}

struct Floating {
    kind: Kind,
    root: ViewRoot,
    size: Size,
}

struct Shown {
    editor: Handle,
    owner: Owner<()>,
    windows: Vec<Floating>,
}

#[derive(Default)]
pub(crate) struct Adorner(RefCell<Option<Shown>>);

impl Adorner {
    /// Adds, moves and removes windows to match what the focused view asks for.
    pub(crate) fn update(&self, ui: &mut Ui, windows: &Windows) {
        let focus = windows.focused().and_then(|root| Some((ui.find_focus(root.view())?, root)));
        let wanted =
            focus.and_then(|(view, root)| Some((view, root, ui.editor(view)?.adornments(ui.view(view)))));
        let wanted = wanted.filter(|(.., adornments)| *adornments != Adornments::default());
        let mut shown = self.0.take();
        if let Some(old) =
            shown.take_if(|shown| wanted.as_ref().is_none_or(|(view, ..)| *view != shown.editor))
        {
            old.windows.iter().for_each(|floating| floating.root.remove(ui));
            ui.remove_owner(old.owner);
        }
        let Some((editor, root, adornments)) = wanted else { return };
        let (Some(parent), Some(context)) = (windows.top_level_of(&root), ui.context_for(editor).cloned())
        else {
            return;
        };
        let mut shown = shown.unwrap_or_else(|| Shown {
            editor,
            owner: ui.add_owner((), context.clone()),
            windows: Vec::new(),
        });
        let place = Place::of(ui, editor, &root, windows, context.density());
        let wanted = place.wanted(ui, adornments);
        shown.windows.retain(|floating| {
            let stays = wanted.iter().any(|(kind, _)| *kind == floating.kind) && !floating.root.is_removed();
            if !stays {
                floating.root.remove(ui);
                ui.remove_view(floating.root.view());
            }
            stays
        });
        for (kind, anchor) in wanted {
            let at = |size: Size| place.corner(&kind, anchor, size);
            match shown.windows.iter().find(|floating| floating.kind == kind) {
                Some(Floating { root, size, .. }) => {
                    let (to, params) = (at(*size), root.params());
                    if (params.x, params.y) != (to.x, to.y) {
                        logged(
                            "move a text handle",
                            root.update(|params| (params.x, params.y) = (to.x, to.y)).map_err(Into::into),
                        );
                    }
                }
                None => {
                    let made = ui.update(shown.owner, |(), cx| {
                        float(cx, windows, &parent, editor, &kind, place.screen.width(), &at)
                    });
                    shown.windows.extend(made.and_then(|made| logged("show a text handle or toolbar", made)));
                }
            }
        }
        self.0.replace(Some(shown));
    }
}

fn float(
    cx: &mut Cx<'_, ()>,
    windows: &Windows,
    parent: &ViewRoot,
    editor: Handle,
    kind: &Kind,
    room: i32,
    corner: &dyn Fn(Size) -> Point,
) -> Result<Floating, ShowError> {
    let mut flags =
        WindowFlags::NOT_FOCUSABLE | WindowFlags::LAYOUT_IN_SCREEN | WindowFlags::LAYOUT_NO_LIMITS;
    let view = match kind {
        Kind::Handle(end) => handle::create(cx, editor, *end),
        Kind::Toolbar(actions) => toolbar::create(cx, editor, actions)?,
        Kind::Error(error) => {
            let bubble = cx.inflate_detached(R::layout::field_error, None)?.into_views().message;
            cx.edit(bubble).set_text(error);
            flags |= WindowFlags::NOT_TOUCHABLE;
            bubble.any()
        }
    };
    let tree = ViewTree::attach(cx, view)?;
    let size = tree.measure(cx, MeasureSpec::AtMost(room), MeasureSpec::Unspecified(0));
    tree.detach(cx);
    let (size, mut params) = (
        size?,
        WindowParams::new(WindowType::APPLICATION_SUB_PANEL).with_token(parent.id()).with_flags(flags),
    );
    (params.title, params.translucent, params.gravity) =
        ("TextAdornment".into(), true, Gravity::TOP | Gravity::LEFT);
    (params.width, params.height) = (Extent::Pixels(size.width), Extent::Pixels(size.height));
    (params.x, params.y) = (corner(size).x, corner(size).y);
    Ok(Floating { kind: kind.clone(), root: windows.add(cx, view, params)?, size })
}

/// The editor on the screen.
struct Place {
    bounds: Rect,
    /// The part of it that is neither scrolled away nor under the keyboard.
    seen: Rect,
    /// Where there is room for something to float.
    screen: Rect,
    is_rtl: bool,
    density: f32,
}

impl Place {
    fn of(ui: &Ui, editor: Handle, root: &ViewRoot, windows: &Windows, density: f32) -> Self {
        let on_screen = |view: Handle| ui.bounds_in_window(view).offset(root.frame().left, root.frame().top);
        let lineage = std::iter::successors(Some(editor), |view| ui.view(*view).parent());
        let display = windows.displays().into_iter().find(|display| display.id == root.params().display);
        let mut screen = display.map_or(root.frame(), |display| Rect::from_size(display.size));
        if root.visible_frame().bottom < root.frame().bottom {
            screen.bottom = root.visible_frame().bottom;
        }
        Self {
            bounds: on_screen(editor),
            seen: lineage.map(on_screen).fold(root.visible_frame(), Rect::intersect),
            screen,
            is_rtl: ui.view(editor).layout_direction() == LayoutDirection::Rtl,
            density,
        }
    }

    /// Each thing that should show, and the area on the screen that it belongs to.
    fn wanted(&self, ui: &Ui, mut adornments: Adornments) -> Vec<(Kind, Rect)> {
        let on_screen = |area: Rect| area.offset(self.bounds.left, self.bounds.top);
        let handles = adornments.handles.iter().map(|(end, caret)| (Kind::Handle(*end), on_screen(*caret)));
        let is_seen = |area: &Rect| area.bottom > self.seen.top && area.top < self.seen.bottom;
        let mut wanted: Vec<_> = handles.filter(|(_, caret)| is_seen(caret)).collect();
        adornments.actions.retain(|action| *action != TextAction::Paste || !ui.clipboard().is_empty());
        if !adornments.actions.is_empty() && is_seen(&on_screen(adornments.selection)) {
            wanted.push((Kind::Toolbar(adornments.actions), on_screen(adornments.selection)));
        }
        wanted.extend(
            adornments.error.filter(|_| !self.seen.is_empty()).map(|error| (Kind::Error(error), self.seen)),
        );
        wanted
    }

    fn corner(&self, kind: &Kind, anchor: Rect, size: Size) -> Point {
        let (above, screen) = (anchor.top - size.height, self.screen);
        let (x, y) = match kind {
            Kind::Handle(_) => return Point::new(anchor.left - size.width / 2, anchor.bottom),
            Kind::Toolbar(_) => {
                let below = anchor.bottom + (handle::DIAMETER * self.density) as i32;
                let y =
                    [above, below].into_iter().find(|y| *y >= screen.top && y + size.height <= screen.bottom);
                ((anchor.left + anchor.right - size.width) / 2, y.unwrap_or(screen.top))
            }
            Kind::Error(_) => {
                let y = if anchor.bottom + size.height <= screen.bottom { anchor.bottom } else { above };
                (if self.is_rtl { anchor.left } else { anchor.right - size.width }, y)
            }
        };
        Point::new(x.min(screen.right - size.width).max(screen.left), y.max(screen.top))
    }
}
