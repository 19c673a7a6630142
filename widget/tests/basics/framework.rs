use viewloom_graphics::{Bitmap, Canvas, PixelFormat, Rect, Size};
use viewloom_resources::{Configuration, ResourceType};
use viewloom_view::drawable;
use viewloom_widget::framework;

#[test]
fn every_framework_drawable_loads_and_draws_by_day_and_night() {
    for night in [false, true] {
        let resources = framework::resources(None, Configuration::default().with_night(night)).unwrap();
        let context = framework::context(&resources, None, Default::default());
        let (entries, mut faults) = (resources.framework_entries(ResourceType::Drawable), Vec::new());
        let mut bitmap = Bitmap::new(Size::new(48, 48), PixelFormat::Argb8888).unwrap();
        for variant in entries.iter().flat_map(|id| resources.variants(*id)) {
            let mut drawable =
                drawable::load(context.theme(), variant.drawable(context.theme()), &mut faults);
            drawable.draw(&mut Canvas::new(&mut bitmap), Rect::new(0, 0, 48, 48));
        }
        assert!(
            entries.len() > 100 && faults.is_empty() && context.theme().diagnostics().is_empty(),
            "{faults:#?}"
        );
    }
}
