//! A tree as plain data, for tools and tests.

use std::fmt;

use viewloom_graphics::{Point, Rect};

use crate::{Handle, Ui, Visibility};

/// What a view shows, as [`View::describe`](crate::View::describe) reports it.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Description {
    /// Its text.
    pub text: Option<String>,
    /// The text of each line as laid out.
    pub lines: Option<Vec<String>>,
}

impl Description {
    /// A view that shows `text`, laid out as `lines`.
    pub fn of_text(text: impl Into<String>, lines: Vec<String>) -> Self {
        Self { text: Some(text.into()), lines: Some(lines) }
    }
}

/// A view and its descendants at one moment. It displays as an indented tree.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct ViewDump {
    /// The view.
    pub handle: Handle,
    /// The name of its class.
    pub class: String,
    /// The name of its id, if that is a resource.
    pub id: Option<String>,
    /// Where it is in its parent.
    pub frame: Rect,
    /// How far its children are scrolled.
    pub scroll: Point,
    /// Its own visibility.
    pub visibility: Visibility,
    /// Whether it gets the keys.
    pub focused: bool,
    /// What it shows.
    pub description: Description,
    /// Its children.
    pub children: Vec<ViewDump>,
}

impl Ui {
    /// Describes the view and its descendants.
    ///
    /// # Panics
    /// If the view has been removed.
    #[track_caller]
    pub fn dump<T>(&self, view: Handle<T>) -> ViewDump {
        let node = self.view(view);
        ViewDump {
            handle: view.any(),
            class: node.class_name().to_owned(),
            id: self.id_name(view.key),
            frame: node.frame,
            scroll: node.scroll(),
            visibility: node.visibility,
            focused: node.is_focused(),
            description: node.widget.as_ref().map(|widget| widget.describe()).unwrap_or_default(),
            children: node.children().map(|child| self.dump(child)).collect(),
        }
    }
}

impl ViewDump {
    /// The first view, in document order, that is `wanted`.
    pub fn find(&self, wanted: &dyn Fn(&ViewDump) -> bool) -> Option<&ViewDump> {
        if wanted(self) { Some(self) } else { self.children.iter().find_map(|child| child.find(wanted)) }
    }

    fn write(&self, f: &mut fmt::Formatter<'_>, depth: usize) -> fmt::Result {
        let Rect { left, top, right, bottom } = self.frame;
        write!(f, "{:indent$}{}", "", self.class, indent = 2 * depth)?;
        if let Some(id) = &self.id {
            write!(f, " #{id}")?;
        }
        write!(f, " [{left}, {top}, {right}, {bottom}]")?;
        if self.scroll != Point::default() {
            write!(f, " scrolled by ({}, {})", self.scroll.x, self.scroll.y)?;
        }
        if self.visibility != Visibility::Visible {
            write!(f, " {:?}", self.visibility)?;
        }
        if self.focused {
            write!(f, " Focused")?;
        }
        if let Some(text) = &self.description.text {
            // Quoted and escaped, so that it cannot pass for another line or steer a terminal.
            write!(f, " {text:?}")?;
        }
        writeln!(f)?;
        self.children.iter().try_for_each(|child| child.write(f, depth + 1))
    }
}

impl fmt::Display for ViewDump {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.write(f, 0)
    }
}
