//! Choosing the font for a cluster.

use std::sync::Arc;

use super::characters::{is_emoji, role_of};
use super::lookups::Lookups;
use crate::TextStyle;
use crate::text::Role;
use crate::text::face::Face;
use crate::text::installed::Wish;

/// Of a cluster with more characters than this, only the first ones choose the font.
const CONSIDERED: usize = 16;

impl Lookups {
    /// The first font that has all of `cluster`, or else its first character.
    pub(super) fn face_for(&mut self, cluster: &str, primary: &Arc<Face>, style: &TextStyle) -> Arc<Face> {
        let base = &cluster[..cluster.chars().next().map_or(0, char::len_utf8)];
        let in_color = is_emoji(cluster).then(|| self.search(base, true, primary, style)).flatten();
        in_color
            .or_else(|| self.search(cluster, false, primary, style))
            .or_else(|| self.search(base, false, primary, style))
            .unwrap_or_else(|| primary.clone())
    }

    fn search(
        &mut self,
        text: &str,
        in_color: bool,
        primary: &Arc<Face>,
        style: &TextStyle,
    ) -> Option<Arc<Face>> {
        let mut suits =
            |face: &Arc<Face>| (face.has_color || !in_color) && self.first_missing(face, text).is_none();
        if suits(primary) {
            return Some(primary.clone());
        }
        style.typeface.find_fallback(suits).or_else(|| {
            let wanted = self.first_missing(primary, text).or(text.chars().next())?;
            let face = self.installed(wanted, Wish::new(wanted, in_color, style))?;
            let face = face.instance(style.typeface.weight(), style.typeface.is_italic(), &[]);
            ((face.has_color || !in_color) && self.first_missing(&face, text).is_none()).then_some(face)
        })
    }

    fn first_missing(&mut self, face: &Face, text: &str) -> Option<char> {
        let mut shown = text.chars().take(CONSIDERED).filter(|character| role_of(*character) != Role::Hidden);
        shown.find(|&character| character != '\t' && self.character(face, character).id == 0)
    }
}
