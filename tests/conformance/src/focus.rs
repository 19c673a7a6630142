//! Where the arrow and tab keys move the focus.

use std::collections::HashMap;

use serde::Deserialize;
use serde_json::{Value, json};
use viewloom_context::{Clock, Context};
use viewloom_graphics::LayoutDirection;
use viewloom_input::{KeyAction, KeyCode, KeyEvent, Modifiers};
use viewloom_resources::Id;
use viewloom_view::{Cx, DescendantFocusability, FocusDirection, Handle, Ui};

use crate::Result;
use crate::fixed::{Direction, FixedFrames, Node};

#[derive(Deserialize)]
struct Input {
    direction: Direction,
    root: Node<Focusing>,
    start: Option<String>,
    moves: Vec<Move>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Focusing {
    #[serde(default)]
    focusable: bool,
    descendant_focusability: Option<Policy>,
    next_focus_left: Option<String>,
    next_focus_right: Option<String>,
    next_focus_up: Option<String>,
    next_focus_down: Option<String>,
    next_focus_forward: Option<String>,
}

#[derive(Clone, Copy, Deserialize)]
#[serde(rename_all = "lowercase")]
enum Policy {
    After,
    Block,
}

#[derive(Clone, Copy, Deserialize)]
#[serde(rename_all = "lowercase")]
enum Move {
    Left,
    Right,
    Up,
    Down,
    Forward,
    Backward,
}

impl Move {
    fn key(self) -> (KeyCode, Modifiers) {
        match self {
            Self::Left => (KeyCode::DpadLeft, Modifiers::empty()),
            Self::Right => (KeyCode::DpadRight, Modifiers::empty()),
            Self::Up => (KeyCode::DpadUp, Modifiers::empty()),
            Self::Down => (KeyCode::DpadDown, Modifiers::empty()),
            Self::Forward => (KeyCode::Tab, Modifiers::empty()),
            Self::Backward => (KeyCode::Tab, Modifiers::SHIFT),
        }
    }
}

#[derive(Default)]
struct Names<'a> {
    ids: HashMap<&'a str, Id>,
    views: HashMap<Handle, &'a Node<Focusing>>,
}

impl<'a> Names<'a> {
    fn id(&mut self, name: &'a str) -> Id {
        *self.ids.entry(name).or_insert_with(Id::generate)
    }

    fn build(&mut self, cx: &mut Cx<'_, ()>, node: &'a Node<Focusing>) -> Result<Handle> {
        let (handle, own) = (cx.adopt(node.view()).any(), &node.own);
        self.views.insert(handle, node);
        let mut view = cx.edit(handle);
        node.apply(&mut view);
        view.set_id(self.id(&node.id));
        view.set_descendant_focusability(match own.descendant_focusability {
            None => DescendantFocusability::Before,
            Some(Policy::After) => DescendantFocusability::After,
            Some(Policy::Block) => DescendantFocusability::Block,
        });
        for (direction, link) in [
            (FocusDirection::Left, &own.next_focus_left),
            (FocusDirection::Right, &own.next_focus_right),
            (FocusDirection::Up, &own.next_focus_up),
            (FocusDirection::Down, &own.next_focus_down),
            (FocusDirection::Forward, &own.next_focus_forward),
        ] {
            view.set_next_focus(direction, link.as_deref().map(|name| self.id(name)));
        }
        drop(view);
        for child in node.children() {
            let child = self.build(cx, child)?;
            cx.add_view(handle, child)?;
        }
        Ok(handle)
    }
}

pub(crate) fn answer(input: Value) -> Result<Value> {
    let input: Input = serde_json::from_value(input)?;
    let (mut ui, mut names) = (Ui::new(Clock::manual()), Names::default());
    let owner = ui.add_owner((), Context::default());
    // As in a window, the tree is not the outermost view, so a search may end on its root.
    let built = ui.update(owner, |_, cx| (cx.adopt(FixedFrames::GROUP).any(), names.build(cx, &input.root)));
    let (root, content) = built.ok_or("the owner is gone")?;
    ui.add_view(root, content?)?;
    if input.direction == Direction::Rtl {
        ui.edit(root).set_layout_direction(LayoutDirection::Rtl);
    }
    ui.set_touch_mode(false);
    let tree = input.root.show(&mut ui, root)?;
    // Only now, so that the window has found no view to give the default focus to.
    for (view, node) in &names.views {
        ui.edit(*view).set_focusable(node.own.focusable);
    }
    if let Some(start) = &input.start {
        let view = ui.find_view(root, names.id(start)).ok_or("no view has the id to start from")?;
        ui.request_focus(view);
    }
    let focused = |ui: &Ui| ui.find_focus(root).map(|view| &names.views[&view].id);
    let mut trail = vec![focused(&ui)];
    for (code, modifiers) in input.moves.iter().map(|step| step.key()) {
        for action in [KeyAction::Down, KeyAction::Up] {
            let event = KeyEvent::new(action, code, ui.now()).with_modifiers(modifiers);
            tree.dispatch_key(&mut ui, event, &mut ());
        }
        trail.push(focused(&ui));
    }
    Ok(json!({ "focused": trail }))
}
