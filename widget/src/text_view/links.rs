//! Finding links in text, and tapping them.

use std::ops::Range;

use linkify::{LinkFinder, LinkKind};
use viewloom_input::{MotionAction, MotionEvent};
use viewloom_view::EventCx;

use super::TextView;
use crate::Span;
use crate::events::LinkClicked;
use crate::span::Spans;

bitflags::bitflags! {
    /// What a text view turns into links by itself.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
    #[doc(alias = "Linkify")]
    pub struct AutoLink: u8 {
        /// Web addresses.
        const WEB = 1;
        /// E-mail addresses.
        const EMAIL = 2;
        /// Telephone numbers of 7 to 15 digits.
        const PHONE = 4;
    }
}

impl AutoLink {
    pub(super) fn add_links(self, text: &str, spans: &mut Spans) {
        if self.is_empty() {
            return;
        }
        let mut from = 0;
        for link in LinkFinder::new().url_must_have_scheme(false).links(text) {
            self.add_numbers(text, from..link.start(), spans);
            from = link.end();
            let (wanted, scheme) = match link.kind() {
                LinkKind::Email => (Self::EMAIL, "mailto:"),
                _ if link.as_str().contains("://") => (Self::WEB, ""),
                _ => (Self::WEB, "http://"),
            };
            if self.contains(wanted) {
                spans.push((link.start()..link.end(), Span::Link(format!("{scheme}{}", link.as_str()))));
            }
        }
        self.add_numbers(text, from..text.len(), spans);
    }

    fn add_numbers(self, text: &str, within: Range<usize>, spans: &mut Spans) {
        let mut start = within.start;
        for part in text[within].as_bytes().split(|byte| !byte.is_ascii_digit() && !b"+-(). ".contains(byte))
        {
            let first = part.iter().position(|byte| byte.is_ascii_digit() || b"+(".contains(byte));
            let number = first
                .zip(part.iter().rposition(u8::is_ascii_digit))
                .map(|(first, last)| start + first..start + last + 1);
            if let Some(number) = number.filter(|_| self.contains(Self::PHONE)) {
                let dialled: String =
                    text[number.clone()].matches(|c: char| c.is_ascii_digit() || c == '+').collect();
                if (7..=15).contains(&dialled.trim_start_matches('+').len()) {
                    spans.push((number, Span::Link(format!("tel:{dialled}"))));
                }
            }
            start += part.len() + 1;
        }
    }
}

impl TextView {
    /// Turns what it recognises into links, in text that is set from now on.
    #[doc(alias = "setAutoLinkMask")]
    pub fn set_auto_link(&mut self, kinds: AutoLink) {
        self.rich.get_or_insert_default().auto_link = kinds;
    }

    /// Whether a tap on a link reports [`LinkClicked`], as by default.
    pub fn set_links_clickable(&mut self, clickable: bool) {
        self.rich.get_or_insert_default().ignores_taps = !clickable;
    }

    fn link_at(&self, cx: &EventCx<'_>, event: &MotionEvent) -> Option<usize> {
        let (rich, at) = (self.rich.as_ref()?, self.in_layout(cx, event.x(), event.y()));
        let mut links = rich.stretches.iter().filter(|stretch| stretch.link.is_some());
        let hit = links.find(|stretch| {
            let mut is_hit = false;
            self.layout.for_each_rect(stretch.bytes.clone(), at.y..at.y, |_, rect| {
                is_hit |= rect.contains(at.x, at.y)
            });
            is_hit
        });
        hit?.link
    }

    /// Returns whether the event belongs to a gesture that began on a link.
    pub(super) fn touch_link(&mut self, cx: &mut EventCx<'_>, event: &MotionEvent) -> bool {
        let is_live = cx.is_enabled() && !self.is_editable();
        let Some(pressed) =
            self.rich.as_ref().filter(|rich| is_live && !rich.ignores_taps).map(|rich| rich.pressed)
        else {
            return false;
        };
        let (under, action) = (self.link_at(cx, event), event.action());
        let next = match action {
            MotionAction::Down => under,
            MotionAction::Up | MotionAction::Cancel => None,
            _ => pressed.filter(|_| under == pressed),
        };
        if action == MotionAction::Up
            && let Some((_, Span::Link(url))) =
                pressed.filter(|_| under == pressed).and_then(|at| self.spans().get(at))
        {
            cx.emit(LinkClicked { url: url.clone() });
        }
        if let Some(rich) = self.rich.as_mut().filter(|_| next != pressed) {
            rich.pressed = next;
            cx.invalidate();
        }
        pressed.or(next).is_some()
    }
}
