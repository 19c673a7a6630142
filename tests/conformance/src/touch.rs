//! Which view hears what of a gesture.

use std::collections::{HashMap, VecDeque};
use std::time::Duration;

use serde::Deserialize;
use serde_json::{Value, json};
use viewloom_context::{Clock, Context};
use viewloom_input::{MotionAction, MotionEvent, Pointer};
use viewloom_view::events::PressChanged;
use viewloom_view::{Cx, EventCx, Handle, PlainView, Ui, View};

use crate::Result;
use crate::fixed::{FixedFrames, Node};

/// How long the clock runs on after the last step.
const AFTERMATH: Duration = Duration::from_secs(1);

#[derive(Deserialize)]
struct Input {
    root: Node<Touching>,
    steps: Vec<Step>,
}

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
struct Touching {
    translation: [f32; 2],
    scale: Option<[f32; 2]>,
    z: f32,
    clickable: bool,
    long_clickable: bool,
    long_click_result: Option<bool>,
    split: Option<bool>,
    delay_pressed: bool,
    listener: Script,
    intercept: Script,
    touch: Script,
    disallow: Script,
}

/// One letter per call, of which the last repeats: `T`, `F`, or `-` for no answer.
#[derive(Clone, Default, Deserialize)]
struct Script(String);

impl Script {
    fn answer(&mut self) -> Option<bool> {
        let letter = self.0.chars().next()?;
        if self.0.len() > letter.len_utf8() {
            self.0.remove(0);
        }
        (letter != '-').then_some(letter == 'T')
    }
}

#[derive(Deserialize)]
#[serde(untagged)]
enum Step {
    Remove { time: u64, remove: String },
    Event { time: u64, action: String, index: Option<usize>, pointers: Vec<(u8, f32, f32)> },
}

/// A line of the log, without its time and view.
#[derive(Clone)]
struct Entry(Vec<Value>);

impl Entry {
    fn of_call(callback: &str, event: &MotionEvent, result: bool) -> Self {
        let action = match event.action() {
            MotionAction::PointerDown(index) => format!("pointer_down:{index}"),
            MotionAction::PointerUp(index) => format!("pointer_up:{index}"),
            other => format!("{other:?}").to_lowercase(),
        };
        let pointers = if event.action() == MotionAction::Cancel { &[] } else { event.pointers() };
        let pointers: Vec<_> = pointers.iter().map(|pointer| (pointer.id, pointer.x, pointer.y)).collect();
        Self(vec![json!(callback), json!(action), json!(pointers), json!(result)])
    }
}

/// Changes of press reach their listener through the queue of callbacks. To keep their place among the other
/// entries, those go through it too.
#[derive(Default)]
struct Log {
    lines: Vec<Vec<Value>>,
    /// What touch listeners, which run at once, have left to be written.
    waiting: VecDeque<(String, Entry)>,
}

impl Log {
    fn write(&mut self, now: Duration, id: &str, entry: impl IntoIterator<Item = Value>) {
        self.lines.push([json!(now.as_millis() as u64), json!(id)].into_iter().chain(entry).collect());
    }
}

struct Scripted {
    base: FixedFrames,
    delays_press: bool,
    intercept: Script,
    touch: Script,
    disallow: Script,
}

impl View for Scripted {
    fn base(&self) -> Option<&dyn View> {
        Some(&self.base)
    }

    fn base_mut(&mut self) -> Option<&mut dyn View> {
        Some(&mut self.base)
    }

    fn delays_child_press(&self) -> bool {
        self.delays_press
    }

    fn on_intercept_touch_event(&mut self, cx: &mut EventCx<'_>, event: &MotionEvent) -> bool {
        let result = self.intercept.answer().unwrap_or(false);
        cx.emit(Entry::of_call("intercept", event, result));
        result
    }

    fn on_touch_event(&mut self, cx: &mut EventCx<'_>, event: &MotionEvent) -> bool {
        if let Some(disallow) = self.disallow.answer() {
            let view = cx.handle();
            cx.ui().request_disallow_intercept_touch_event(view, disallow);
        }
        let result = self.touch.answer().unwrap_or_else(|| cx.default_touch_event(event));
        cx.emit(Entry::of_call("touch", event, result));
        result
    }
}

struct Builder<'a> {
    /// A view outside the tree. Clicking it queues the writing of one waiting entry.
    clerk: Handle<PlainView>,
    views: HashMap<&'a str, Handle>,
}

impl<'a> Builder<'a> {
    fn new(cx: &mut Cx<'_, Log>) -> Self {
        let clerk = cx.create::<PlainView>();
        cx.on_click(clerk, |log, cx| {
            if let Some((id, entry)) = log.waiting.pop_front() {
                log.write(cx.now(), &id, entry.0);
            }
        });
        Self { clerk, views: HashMap::new() }
    }

    fn build(&mut self, cx: &mut Cx<'_, Log>, node: &'a Node<Touching>) -> Result<Handle> {
        let own = &node.own;
        let scripted = Scripted {
            base: node.view(),
            delays_press: own.delay_pressed,
            intercept: own.intercept.clone(),
            touch: own.touch.clone(),
            disallow: own.disallow.clone(),
        };
        let handle = cx.adopt(scripted).any();
        self.views.insert(&node.id, handle);
        let mut view = cx.edit(handle);
        node.apply(&mut view);
        let [scale_x, scale_y] = own.scale.unwrap_or([1.0; 2]);
        view.set_scale(scale_x, scale_y);
        view.set_translation(own.translation[0], own.translation[1]);
        view.set_translation_z(own.z);
        view.set_motion_event_splitting_enabled(own.split.unwrap_or(true));
        drop(view);
        self.listen(cx, handle, node);
        for child in node.children() {
            let child = self.build(cx, child)?;
            cx.add_view(handle, child)?;
        }
        Ok(handle)
    }

    fn listen(&self, cx: &mut Cx<'_, Log>, view: Handle, node: &Node<Touching>) {
        let id = node.id.clone();
        cx.on_event(view, move |log, cx, entry: &Entry| log.write(cx.now(), &id, entry.0.clone()));
        let id = node.id.clone();
        cx.on_event(view, move |log, cx, change: &PressChanged| {
            log.write(cx.now(), &id, [json!("pressed"), json!(change.pressed)]);
        });
        if node.own.clickable {
            let id = node.id.clone();
            cx.on_click(view, move |log, cx| log.write(cx.now(), &id, [json!("click")]));
        }
        if node.own.long_clickable {
            let (id, result) = (node.id.clone(), node.own.long_click_result.unwrap_or(true));
            cx.on_long_click(view, move |log, cx| {
                log.write(cx.now(), &id, [json!("longClick")]);
                result
            });
        }
        if !node.own.listener.0.is_empty() {
            let (id, clerk, mut script) = (node.id.clone(), self.clerk, node.own.listener.clone());
            cx.on_touch(view, move |log, cx, event| {
                let result = script.answer().unwrap_or(false);
                log.waiting.push_back((id.clone(), Entry::of_call("listener", event, result)));
                cx.perform_click(clerk);
                result
            });
        }
    }
}

fn parse_action(name: &str, index: Option<usize>) -> Result<MotionAction> {
    Ok(match (name, index) {
        ("down", _) => MotionAction::Down,
        ("move", _) => MotionAction::Move,
        ("up", _) => MotionAction::Up,
        ("cancel", _) => MotionAction::Cancel,
        ("pointer_down", Some(index)) => MotionAction::PointerDown(index),
        ("pointer_up", Some(index)) => MotionAction::PointerUp(index),
        _ => return Err(format!("{name:?} is not an action, or lacks its index").into()),
    })
}

/// Moves the clock on to `time`, running each task at the time that it is due.
fn run_until(ui: &mut Ui, clock: &Clock, time: Duration) {
    while let Some(due) = ui.next_deadline().filter(|due| *due <= time) {
        clock.advance_to(due);
        ui.run_due();
    }
    clock.advance_to(time);
}

pub(crate) fn answer(input: Value) -> Result<Value> {
    let input: Input = serde_json::from_value(input)?;
    let clock = Clock::manual();
    let mut ui = Ui::new(clock.clone());
    let log = ui.add_owner(Log::default(), Context::default());
    let built = ui.update(log, |_, cx| {
        let mut builder = Builder::new(cx);
        builder.build(cx, &input.root).map(|root| (root, builder.views))
    });
    let (root, views) = built.ok_or("the owner is gone")??;
    let tree = input.root.show(&mut ui, root)?;

    let mut down_time = Duration::ZERO;
    for step in &input.steps {
        let (Step::Remove { time, .. } | Step::Event { time, .. }) = step;
        let now = Duration::from_millis(*time);
        run_until(&mut ui, &clock, now);
        match step {
            Step::Remove { remove, .. } => {
                ui.detach_view(*views.get(remove.as_str()).ok_or("no view has the id to remove")?);
            }
            Step::Event { action, index, pointers, .. } => {
                let action = parse_action(action, *index)?;
                if action == MotionAction::Down {
                    down_time = now;
                }
                let pointers: Vec<_> = pointers.iter().map(|&(id, x, y)| Pointer::new(id, x, y)).collect();
                let result =
                    tree.dispatch_motion(&mut ui, &MotionEvent::new(action, down_time, now, &pointers));
                ui.update(log, |log, _| log.write(now, &input.root.id, [json!("dispatched"), json!(result)]));
            }
        }
    }
    run_until(&mut ui, &clock, clock.now() + AFTERMATH);
    Ok(json!({ "log": ui.update(log, |log, _| std::mem::take(&mut log.lines)) }))
}
