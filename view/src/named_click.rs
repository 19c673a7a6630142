//! `android:onClick`: listeners that layouts choose by name.

use crate::handle::ViewKey;
use crate::{Cx, Handle, PlainView, Ui};

struct NamedClick(Handle);

impl<A: 'static> Cx<'_, A> {
    /// Calls `listener` with each of the owner's views whose `android:onClick` is `name`, when it is clicked and
    /// has no click listener of its own.
    #[doc(alias = "onClick")]
    pub fn on_named_click(
        &mut self,
        name: &str,
        mut listener: impl FnMut(&mut A, &mut Cx<'_, A>, Handle) + 'static,
    ) {
        let owner = self.owner.key;
        let known =
            self.owners[owner].named_clicks.iter().find(|(known, _)| **known == *name).map(|known| known.1);
        let keeper = known.unwrap_or_else(|| {
            let keeper = self.adopt(PlainView).any();
            self.owners[owner].named_clicks.push((name.into(), keeper));
            keeper
        });
        self.on_event(keeper, move |this, cx, click: &NamedClick| listener(this, cx, click.0));
    }
}

impl Ui {
    pub(crate) fn click_by_name(&mut self, key: ViewKey) {
        let node = &self.nodes[key];
        let Some(name) = node.extras.as_ref().and_then(|extras| extras.click_name.as_ref()) else { return };
        match self.owners[node.owner].named_clicks.iter().find(|(known, _)| known == name) {
            Some((_, keeper)) => _ = self.emit(keeper.key, NamedClick(Handle::new(key))),
            None => log::warn!(
                "nothing listens to android:onClick={name:?}; call `on_named_click` with that name"
            ),
        }
    }
}
