//! Property animators from XML and code, and the drawables that use them.

use viewloom_graphics::Color;
use viewloom_input::MotionAction;
use viewloom_resources::{AnimatorId, InterpolatorId};
use viewloom_view::PlainView;
use viewloom_view::animation::{AnimatorSet, Interpolator, load_interpolator};
use viewloom_view::events::AnimatedValue;
use viewloom_widget::{CheckBox, ImageView};

use crate::{Screen, ms};

const LINEAR: &str = r#"a:duration="160" a:interpolator="@android:interpolator/linear""#;
const VIEW: &str = r#"<View a:id="@+id/it" a:layout_width="40dp" a:layout_height="40dp" />"#;

fn load(screen: &mut Screen) -> Result<AnimatorSet, String> {
    screen.run(|_, cx| {
        let id = cx.context().resources().find::<AnimatorId>("it").unwrap();
        AnimatorSet::load(cx.context().theme(), id).map_err(|fault| fault.to_string())
    })
}

#[test]
fn a_sequence_with_keyframes_a_path_and_a_value_plays_in_order() {
    let set = format!(
        r##"<set a:ordering="sequentially">
            <objectAnimator {LINEAR}><propertyValuesHolder a:propertyName="scaleX">
                <keyframe a:fraction="0.2" a:value="3" /><keyframe a:fraction="1" a:value="2" />
            </propertyValuesHolder></objectAnimator>
            <set>
                <objectAnimator {LINEAR} a:pathData="M0,0 L100,0 L100,100" a:propertyXName="x" a:propertyYName="y" />
                <objectAnimator {LINEAR} a:propertyName="backgroundColor" a:valueFrom="#000" a:valueTo="#00F" />
            </set>
            <animator a:duration="0" a:valueFrom="0" a:valueTo="7dp" /></set>"##
    );
    let mut screen = Screen::with_files(Vec::new(), "", &[("animator/it.xml", &set)], VIEW);
    let (view, set) = (screen.view::<PlainView>("it"), load(&mut screen).unwrap());
    screen.listen(view, |value: &AnimatedValue| (value.property.to_string(), value.number));
    screen.update(|_, cx| cx.play(view, &set).on_end(|heard, _| heard.push("end".into())).start());
    let mut after = |frames| {
        screen.frames(frames);
        let transform = screen.ui.view(view).transform();
        [transform.scale.x * 10.0, transform.translation.x, transform.translation.y].map(f32::round)
    };
    assert_eq!(
        [after(1), after(5), after(9), after(3)],
        [[20.0, 0.0, 0.0], [25.0, 0.0, 0.0], [20.0, 100.0, 0.0], [20.0, 100.0, 60.0]]
    );
    screen.settle();
    assert_eq!(screen.pixel(120, 120), Color::rgb(0xFF));
    let mut heard = screen.heard();
    heard.sort();
    assert_eq!(heard, [r#"("value", 7.0)"#, "end"]);
}

#[test]
fn an_endless_set_runs_until_its_view_goes() {
    let mut screen = crate::show(VIEW);
    let view = screen.view::<PlainView>("it");
    let spin = AnimatorSet::of("rotation", [0.0, 360.0])
        .with_duration(ms(160))
        .with_interpolator(Interpolator::Linear);
    let id = screen.update(|_, cx| cx.play(view, &spin.with_repeat(None, false)).start());
    screen.frames(25);
    assert_eq!(screen.ui.view(view).transform().rotation, 180.0);
    screen.update(|_, cx| cx.remove_view(view));
    screen.settle();
    assert!(!screen.ui.is_animating(id));
}

#[test]
fn faulty_animators_name_their_cause() {
    let crowd = format!("<set>{}</set>", "<animator />".repeat(600));
    for (xml, cause) in [
        ("<alpha />", "<alpha> is no animator"),
        (r#"<objectAnimator a:pathData="M0,0 X" />"#, "animator/it.xml:1"),
        (&crowd, "at most 500 elements"),
    ] {
        let fault =
            load(&mut Screen::with_files(Vec::new(), "", &[("animator/it.xml", xml)], "")).unwrap_err();
        assert!(fault.contains(cause), "{fault}");
    }
}

#[test]
fn an_interpolator_follows_path_data() {
    let curve = |data: &str| {
        let xml = format!(r#"<pathInterpolator a:pathData="{data}" />"#);
        Screen::with_files(Vec::new(), "", &[("interpolator/it.xml", &xml)], "").run(|_, cx| {
            load_interpolator(
                cx.context().theme(),
                cx.context().resources().find::<InterpolatorId>("it").unwrap(),
            )
        })
    };
    let late = curve("M0,0 L0.5,0 L1,1").unwrap();
    assert_eq!(
        [0.0, 0.25, 0.75, 1.0].map(|t| (late.interpolate(t) * 100.0).round()),
        [0.0, 0.0, 50.0, 100.0]
    );
    assert!(curve("M0,0 L1,0 L0.5,0.5 L1,1").is_err() && curve("M0,0 L2,2").is_err() && curve("").is_err());
}

#[test]
fn a_state_list_animator_follows_the_press() {
    let lift =
        |to| format!(r#"<objectAnimator {LINEAR} a:propertyName="translationZ" a:valueTo="{to}dp" />"#);
    let list = format!(
        r#"<selector><item a:state_pressed="true">{}</item><item>{}</item></selector>"#,
        lift(12),
        lift(2)
    );
    let view = VIEW.replace("/>", r#"a:clickable="true" a:stateListAnimator="@animator/it" />"#);
    let mut screen = Screen::with_files(Vec::new(), "", &[("animator/it.xml", &list)], &view);
    let view = screen.view::<PlainView>("it");
    assert_eq!(screen.ui.view(view).z(), 2.0);
    screen.touch(MotionAction::Down, 5, 5);
    screen.frames(5);
    assert_eq!(screen.ui.view(view).z(), 7.0);
    screen.touch(MotionAction::Up, 5, 5);
    screen.settle();
    assert_eq!(screen.ui.view(view).z(), 2.0);
}

fn moving_vector() -> Vec<(&'static str, String)> {
    let vector = r##"<vector a:width="40dp" a:height="40dp" a:viewportWidth="4" a:viewportHeight="4">
        <group a:name="g"><path a:name="p" a:fillColor="#F00" a:pathData="M0,0h1v1h-1z" /></group></vector>"##;
    let morph = format!(
        r##"<set><objectAnimator {LINEAR} a:propertyName="fillColor" a:valueTo="#00F" />
        <objectAnimator {LINEAR} a:propertyName="pathData" a:valueType="pathType" a:valueTo="M0,0h1v4h-1z" /></set>"##
    );
    let targets = r#"<target a:name="g" a:animation="@animator/shift" /><target a:name="p" a:animation="@animator/morph" />"#;
    vec![
        ("drawable/still.xml", vector.to_owned()),
        (
            "animator/shift.xml",
            format!(
                r#"<objectAnimator {LINEAR} a:propertyName="translateX" a:valueFrom="0" a:valueTo="2" />"#
            ),
        ),
        ("animator/morph.xml", morph),
        (
            "drawable/moving.xml",
            format!(r#"<animated-vector a:drawable="@drawable/still">{targets}</animated-vector>"#),
        ),
    ]
}

fn with_vector(extra: &[(&'static str, &str)], views: &str) -> Screen {
    let files = moving_vector();
    let files: Vec<_> =
        files.iter().map(|(path, xml)| (*path, xml.as_str())).chain(extra.iter().copied()).collect();
    Screen::with_files(Vec::new(), "", &files, views)
}

#[test]
fn an_animated_vector_moves_morphs_and_leaves_its_twin_alone() {
    let mut screen = with_vector(
        &[],
        r#"<ImageView a:id="@+id/it" WxW a:src="@drawable/moving" /><ImageView WxW a:src="@drawable/still" />"#,
    );
    let view = screen.view::<ImageView>("it");
    screen.settle();
    assert_eq!(screen.pixel(5, 5), Color::rgb(0xFF_0000));
    screen.update(|_, cx| cx.edit(view).image_mut().unwrap().set_running(true));
    screen.frames(5);
    assert_eq!(screen.pixel(15, 20), Color::rgb(0x80_0080));
    screen.settle();
    assert_eq!([screen.pixel(25, 35), screen.pixel(5, 45)], [Color::rgb(0xFF), Color::rgb(0xFF_0000)]);
}

#[test]
fn an_animated_selector_plays_its_transition() {
    let selector = r#"<animated-selector>
        <item a:id="@+id/on" a:state_checked="true"><shape><solid a:color="@android:color/black" /><size a:width="40dp" a:height="40dp" /></shape></item>
        <item a:id="@+id/off" a:drawable="@drawable/still" />
        <transition a:fromId="@id/off" a:toId="@id/on" a:drawable="@drawable/moving" /></animated-selector>"#;
    let mut screen = with_vector(
        &[("drawable/mark.xml", selector)],
        r#"<CheckBox a:id="@+id/it" WxW a:button="@drawable/mark" />"#,
    );
    let view = screen.view::<CheckBox>("it");
    screen.update(|_, cx| cx.edit(view).set_checked(true));
    screen.frames(5);
    assert_eq!(screen.pixel(15, 20), Color::rgb(0x80_0080));
    screen.settle();
    assert_eq!(screen.pixel(35, 20), Color::BLACK);
}
