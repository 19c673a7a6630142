//! Two children that take turns.

use viewloom_context::Context;
use viewloom_resources::DrawableId;
use viewloom_view::drawable::Drawable;
use viewloom_view::{Attributes, EventCx, FromAttributes, Handle, View};

use super::ViewAnimator;
use crate::{ImageView, Text, TextView};

/// A [`ViewAnimator`] with at most two children.
#[derive(Debug)]
pub struct ViewSwitcher {
    animator: ViewAnimator,
    context: Context,
}

deref!(ViewSwitcher.animator: ViewAnimator);

impl ViewSwitcher {
    /// Moves on to the other child, and returns it. Children that it lacks are made.
    fn advance<T: FromAttributes>(&mut self, cx: &mut EventCx<'_>) -> Option<Handle<T>> {
        let own = cx.handle();
        for _ in cx.children().len()..2 {
            let child = cx.create::<T>(&self.context, None);
            cx.ui().edit(child.any()).set_layout_params(self.default_layout_params());
            cx.ui().add_view(own, child).ok()?;
            self.animator.on_change(cx, viewloom_view::Change::ChildAdded(child.any()));
        }
        self.animator.show_next();
        let next = cx.children().nth(self.animator.displayed_child())?;
        cx.ui().cast(next).or_else(|| {
            log::error!("{} cannot show what its switcher was given", cx.ui().name_of(next));
            None
        })
    }
}

impl FromAttributes for ViewSwitcher {
    fn from_attributes(attrs: &Attributes) -> Self {
        Self { animator: ViewAnimator::from_attributes(attrs), context: attrs.context().clone() }
    }
}

impl View for ViewSwitcher {
    base!(animator);

    fn child_limit(&self) -> usize {
        2
    }
}

/// A [`ViewSwitcher`] of two text views, which it makes unless its layout has them.
#[derive(Debug)]
pub struct TextSwitcher {
    switcher: ViewSwitcher,
    next: Option<String>,
}

deref!(TextSwitcher.switcher: ViewSwitcher);

impl TextSwitcher {
    /// Switches to a text.
    pub fn set_text<'a>(&mut self, text: impl Into<Text<'a>>) {
        self.next = Some(text.into().resolve(&self.switcher.context));
    }
}

impl FromAttributes for TextSwitcher {
    fn from_attributes(attrs: &Attributes) -> Self {
        Self { switcher: ViewSwitcher::from_attributes(attrs), next: None }
    }
}

impl View for TextSwitcher {
    base!(switcher);

    fn on_edited(&mut self, cx: &mut EventCx<'_>) {
        if let Some(text) = self.next.take()
            && let Some(label) = self.switcher.advance::<TextView>(cx)
        {
            cx.ui().edit(label).set_text(text);
        }
        self.switcher.on_edited(cx);
    }
}

#[derive(Debug)]
enum Picture {
    Drawable(Box<dyn Drawable>),
    Resource(DrawableId),
}

/// A [`ViewSwitcher`] of two image views, which it makes unless its layout has them.
#[derive(Debug)]
pub struct ImageSwitcher {
    switcher: ViewSwitcher,
    next: Option<Picture>,
}

deref!(ImageSwitcher.switcher: ViewSwitcher);

impl ImageSwitcher {
    /// Switches to a picture.
    #[doc(alias = "setImageDrawable")]
    pub fn set_image(&mut self, image: impl Into<Box<dyn Drawable>>) {
        self.next = Some(Picture::Drawable(image.into()));
    }

    /// Switches to a drawable resource.
    #[doc(alias = "setImageResource")]
    pub fn set_image_resource(&mut self, id: DrawableId) {
        self.next = Some(Picture::Resource(id));
    }
}

impl FromAttributes for ImageSwitcher {
    fn from_attributes(attrs: &Attributes) -> Self {
        Self { switcher: ViewSwitcher::from_attributes(attrs), next: None }
    }
}

impl View for ImageSwitcher {
    base!(switcher);

    fn on_edited(&mut self, cx: &mut EventCx<'_>) {
        if let Some(picture) = self.next.take()
            && let Some(view) = self.switcher.advance::<ImageView>(cx)
        {
            match picture {
                Picture::Drawable(drawable) => cx.ui().edit(view).set_image(drawable),
                Picture::Resource(id) => cx.ui().edit(view).set_image_resource(id),
            }
        }
        self.switcher.on_edited(cx);
    }
}
