//! Checks the tags of animations, menus and colour state lists.

use super::compat::listed;
use super::link::Linker;
use super::suggest::{excerpt, with_nearest};
use super::xml::Node;
use crate::ResourceType;

/// Android reads each of these from any of the three folders.
const MOTION: &str = "set alpha scale rotate translate cliprect extend layoutAnimation gridLayoutAnimation animator \
    objectAnimator propertyValuesHolder keyframe selector item linearInterpolator accelerateInterpolator \
    decelerateInterpolator accelerateDecelerateInterpolator anticipateInterpolator overshootInterpolator \
    anticipateOvershootInterpolator bounceInterpolator cycleInterpolator pathInterpolator";

impl Linker<'_> {
    pub(super) fn check_tag(&mut self, node: &Node) {
        use ResourceType::{Anim, Animator, Color, Interpolator, Menu};
        match self.scope.resource_type {
            Some(Anim | Animator | Interpolator) => {
                self.expect_tag(node, MOTION, "an animation or interpolator")
            }
            Some(Menu) => self.expect_tag(node, "menu group item", "a menu"),
            Some(Color) if node.name == "selector" => node.children().for_each(|item| self.color_item(item)),
            _ => {}
        }
    }

    fn expect_tag(&mut self, node: &Node, tags: &str, what: &str) {
        if !listed(tags, &node.name) {
            let fault =
                self.error(node.position, format!("<{}> is not a tag of {what}", excerpt(&node.name)));
            self.report.push(with_nearest(fault, &node.name, tags.split_ascii_whitespace()));
        }
    }

    fn color_item(&mut self, item: &Node) {
        self.expect_tag(item, "item", "a colour state list");
        // Android lets a selector of drawables live in color/ too.
        let has_value = item.children().next().is_some()
            || item.attributes.iter().any(|attribute| listed("color drawable", &attribute.name));
        if item.name == "item" && !has_value {
            self.report.push(self.error(item.position, "a colour's <item> needs android:color"));
        }
    }
}
