//! What an input method's calls do to the text.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed, TestRunner};
use viewloom::view::text_input::CapsMode;
use viewloom::window::ime::InputConnection;

use crate::support::*;

fn connected(text: &str) -> (TestApp, InputConnection) {
    let mut app = form(&[r#"a:maxLines="3""#]);
    edit(&mut app, "f0", |field| field.set_text(text));
    let connection = InputConnection::new(field(&app, "f0"));
    (app, connection)
}

// IME-16, IME-17
#[test]
fn text_replaces_what_is_composed_and_the_cursor_argument_places_the_caret() {
    let (mut app, to) = connected("ab");
    app.act(|cx| to.set_selection(cx, 1, 1));
    let mut after = |call: &dyn Fn(&mut Cx<()>) -> bool| {
        assert!(app.act(call));
        marked(&app)
    };
    assert_eq!(after(&|cx| to.set_composing_text(cx, "xy", 1)), "axy|b");
    assert_eq!(after(&|cx| to.set_composing_text(cx, "z", 0)), "a|zb");
    assert_eq!(after(&|cx| to.commit_text(cx, "12", 2)), "a12b|");
    assert_eq!(after(&|cx| to.commit_text(cx, "3", -99)), "|a12b3");
    assert_eq!(after(&|cx| to.set_composing_region(cx, 3, 1)), "|a12b3");
    assert_eq!(after(&|cx| to.commit_text(cx, "-", 99)), "a-b3|");
    assert_eq!(
        after(&|cx| to.set_composing_region(cx, 0, 2)
            && to.finish_composing_text(cx)
            && to.commit_text(cx, "!", 1)),
        "a-b3!|"
    );
}

// IME-15, IME-18
#[test]
fn reading_and_deleting_count_utf16_units_and_leave_the_selection() {
    let (mut app, to) = connected("a😀é-😀z");
    app.act(|cx| to.set_selection(cx, 3, 5) && to.set_selection(cx, 0, 9));
    assert_eq!(marked(&app), "a😀[é-]😀z");
    let ui = app.ui();
    assert_eq!([1, 2, 99].map(|units| to.text_before_cursor(ui, units).unwrap()), ["", "😀", "a😀"]);
    assert_eq!((to.text_after_cursor(ui, 2), to.selected_text(ui)), (Some("😀"), Some("é-")));
    app.act(|cx| to.delete_surrounding_text(cx, 1, 99));
    assert_eq!(marked(&app), "a[é-]");
}

// IME-20
#[test]
fn capitals_are_due_at_the_start_of_words_and_sentences_and_keys_reach_the_editor() {
    let (mut app, to) = connected("");
    let (characters, words) = (CapsMode::CHARACTERS, CapsMode::CHARACTERS | CapsMode::WORDS);
    for (text, modes) in [
        ("", CapsMode::all()),
        ("Hi", characters),
        ("Hi ", words),
        ("Hi.", characters),
        ("Hi!\" (", CapsMode::all()),
        ("e.g. ", words),
        ("a\n", CapsMode::all()),
    ] {
        edit(&mut app, "f0", |field| field.set_text(text));
        assert_eq!(to.cursor_caps_mode(app.ui(), CapsMode::all()), modes, "{text:?}");
    }
    assert_eq!(to.cursor_caps_mode(app.ui(), CapsMode::WORDS), CapsMode::WORDS);
    app.act(|cx| to.press_key(cx, KeyCode::Del));
    assert!(marked(&app) == "a|" && app.ui().is_in_touch_mode());
}

#[derive(Clone, Debug)]
enum Step {
    Put(String, i32, bool),
    Region(usize, usize),
    Finish,
    Delete(usize, usize),
    Select(usize, usize),
    Type(char),
    Set(String),
}

/// The text as UTF-16 units.
#[derive(Default)]
struct Model {
    units: Vec<u16>,
    selection: (usize, usize),
    composing: Option<(usize, usize)>,
}

impl Model {
    fn splits(&self, at: usize) -> usize {
        self.units.get(at).is_some_and(|unit| (0xDC00..0xE000).contains(unit)).into()
    }

    fn down(&self, at: usize) -> usize {
        at.min(self.units.len()) - self.splits(at)
    }

    /// An input method cannot leave the selection between a letter and its accent.
    fn apply(&mut self, step: &Step) {
        let sets_marks = match *step {
            Step::Type(_) | Step::Set(_) => false,
            Step::Finish => self.composing.is_some(),
            Step::Select(a, b) => a.max(b) <= self.units.len(),
            _ => true,
        };
        self.change(step);
        let is_edge = |at: &usize| {
            *at == 0
                || (self.splits(*at) == 0
                    && (self.units.get(*at) != Some(&0x301) || self.units[at - 1] == 10))
        };
        let (start, end) = self.selection;
        if sets_marks {
            let (floor, ceiling) = ((0..=start).rfind(is_edge).unwrap(), (end..).find(is_edge).unwrap());
            self.selection = (if start == end { ceiling } else { floor }, ceiling);
        }
    }

    fn change(&mut self, step: &Step) {
        match *step {
            Step::Put(ref text, cursor, composes) => {
                let (start, end) = self.composing.unwrap_or(self.selection);
                self.units.splice(start..end, text.encode_utf16());
                let (end, before) = (
                    start + text.encode_utf16().count(),
                    start.saturating_sub(cursor.unsigned_abs() as usize),
                );
                let caret = if cursor > 0 {
                    self.down(end + cursor as usize - 1)
                } else {
                    before + self.splits(before)
                };
                (self.selection, self.composing) =
                    ((caret, caret), Some((start, end)).filter(|_| composes && start < end));
            }
            Step::Region(a, b) => {
                self.composing = Some((self.down(a.min(b)), self.down(a.max(b)))).filter(|(a, b)| a < b)
            }
            Step::Finish => self.composing = None,
            Step::Delete(before, after) => {
                let (a, b) = self.composing.unwrap_or(self.selection);
                let (start, end) = (a.min(self.selection.0), b.max(self.selection.1));
                let (from, to) = (
                    self.down(start.saturating_sub(before)),
                    (end + after + self.splits(end + after)).min(self.units.len()),
                );
                self.units.drain(end..to);
                self.units.drain(from..start);
                let moved = |(a, b): (usize, usize)| (a - (start - from), b - (start - from));
                (self.selection, self.composing) = (moved(self.selection), self.composing.map(moved));
            }
            Step::Select(a, b) if a.max(b) <= self.units.len() => {
                self.selection = (self.down(a.min(b)), self.down(a.max(b)))
            }
            Step::Select(..) => {}
            Step::Type(character) => {
                self.composing = None;
                self.change(&Step::Put(character.into(), 1, false));
            }
            Step::Set(ref text) if text.encode_utf16().ne(self.units.iter().copied()) => {
                let end = text.encode_utf16().count();
                *self = Self { units: text.encode_utf16().collect(), selection: (end, end), composing: None };
            }
            Step::Set(_) => {}
        }
    }
}

#[test]
fn random_edits_and_calls_agree_with_a_plain_string() {
    let (text, offset) = ("[ab é😀ب\u{301}\n]{0,5}", || 0usize..12);
    let step = prop_oneof![
        4 => (text, -3..4, any::<bool>()).prop_map(|(text, cursor, composes)| Step::Put(text, cursor, composes)),
        1 => (offset(), offset()).prop_map(|(a, b)| Step::Region(a, b)),
        1 => Just(Step::Finish),
        2 => (0usize..4, 0usize..4).prop_map(|(a, b)| Step::Delete(a, b)),
        2 => (offset(), offset()).prop_map(|(a, b)| Step::Select(a, b)),
        2 => prop::sample::select(vec!['x', '😀', ' ']).prop_map(Step::Type),
        1 => text.prop_map(Step::Set),
    ];
    let (mut app, to) = connected("");
    app.press(KeyCode::Back);
    let app = std::cell::RefCell::new(app);
    let config =
        Config { cases: 48, rng_seed: RngSeed::Fixed(7), failure_persistence: None, ..Config::default() };
    let outcome = TestRunner::new(config).run(&prop::collection::vec(step, 1..25), |steps| {
        let (app, mut model) = (&mut *app.borrow_mut(), Model::default());
        edit(app, "f0", |field| field.set_text(""));
        for step in &steps {
            model.apply(step);
            match *step {
                Step::Put(ref text, cursor, true) => {
                    _ = app.act(|cx| to.set_composing_text(cx, text, cursor))
                }
                Step::Put(ref text, cursor, false) => _ = app.act(|cx| to.commit_text(cx, text, cursor)),
                Step::Region(a, b) => _ = app.act(|cx| to.set_composing_region(cx, a, b)),
                Step::Finish => _ = app.act(|cx| to.finish_composing_text(cx)),
                Step::Delete(before, after) => {
                    _ = app.act(|cx| to.delete_surrounding_text(cx, before, after))
                }
                Step::Select(a, b) => _ = app.act(|cx| to.set_selection(cx, a, b)),
                Step::Type(character) => app.type_text(&character.to_string()),
                Step::Set(ref text) => edit(app, "f0", |field| field.set_text(text)),
            }
            let view = field(app, "f0");
            let state = app.ui().editor(view).unwrap().editor_state();
            let units = |range: std::ops::Range<usize>| {
                [range.start, range.end].map(|at| state.text[..at].encode_utf16().count()).into()
            };
            prop_assert_eq!(state.text, String::from_utf16(&model.units).unwrap());
            prop_assert_eq!(app.ui().get(view).layout().text(), state.text);
            prop_assert_eq!(
                (units(state.selection.clone()), state.composing.clone().map(units)),
                (model.selection, model.composing)
            );
        }
        let (edited, view) = (app.screenshot().unwrap(), field(app, "f0"));
        app.act(|cx| cx.edit(view.any()).invalidate());
        prop_assert!(
            app.screenshot().unwrap() == edited,
            "only what changed was drawn, and that was not enough"
        );
        Ok(())
    });
    outcome.unwrap();
}
