//! Painting a glyph of a `COLR` table, version 0 or 1.

use ttf_parser::colr::{self, ClipBox, CompositeMode, GradientExtend, GradientStopsIter};
use ttf_parser::{Face, GlyphId, RgbaColor, Transform};

use crate::text::font::Pen;
use crate::{BlendMode, Canvas, Color, Matrix, Paint, Path, PointF, Rect, RectF, Shader, TileMode};

/// A glyph that asks for more steps than this is cut short.
const MAX_STEPS: u32 = 10_000;

pub(super) fn paint(face: &Face<'_>, glyph: GlyphId, canvas: Canvas<'_>, matrix: Matrix) -> Option<()> {
    let mut painter = Painter {
        face,
        canvas,
        matrices: vec![matrix],
        outline: Path::default(),
        is_clipped: false,
        steps: 0,
    };
    face.paint_color_glyph(glyph, 0, RgbaColor::new(0, 0, 0, 255), &mut painter)
}

/// The canvas stays untransformed, since a clip outlasts the transform that it was made under.
struct Painter<'a, 'f> {
    face: &'a Face<'f>,
    canvas: Canvas<'a>,
    matrices: Vec<Matrix>,
    outline: Path,
    /// The outline has become a clip, so a paint fills that instead.
    is_clipped: bool,
    steps: u32,
}

impl Painter<'_, '_> {
    fn matrix(&self) -> Matrix {
        self.matrices[self.matrices.len() - 1]
    }

    fn may_go_on(&mut self) -> bool {
        self.steps = self.steps.saturating_add(1);
        self.steps <= MAX_STEPS
    }

    fn shader(&self, paint: &colr::Paint<'_>) -> Option<Shader> {
        let coordinates = self.face.variation_coordinates();
        Some(match paint {
            colr::Paint::Solid(_) => return None,
            colr::Paint::LinearGradient(linear) => {
                let (colors, positions) = stops(linear.stops(0, coordinates));
                // The third point gives the direction along which the colour stays the same.
                let (along, across) = (
                    (linear.x1 - linear.x0, linear.y1 - linear.y0),
                    (linear.y2 - linear.y0, linear.x0 - linear.x2),
                );
                let share = (along.0 * across.0 + along.1 * across.1) / (across.0.powi(2) + across.1.powi(2));
                let (dx, dy) = if share.is_finite() { (across.0 * share, across.1 * share) } else { along };
                let (from, to) =
                    (PointF::new(linear.x0, linear.y0), PointF::new(linear.x0 + dx, linear.y0 + dy));
                Shader::linear(from, to, &colors, Some(&positions), tiling(linear.extend))
            }
            // Two circles are drawn as if they had the outer one's centre.
            colr::Paint::RadialGradient(radial) => {
                let (colors, mut positions) = stops(radial.stops(0, coordinates));
                positions
                    .iter_mut()
                    .for_each(|at| *at = (radial.r0 + *at * (radial.r1 - radial.r0)) / radial.r1);
                let center = PointF::new(radial.x1, radial.y1);
                Shader::radial(center, radial.r1, &colors, Some(&positions), tiling(radial.extend))
            }
            colr::Paint::SweepGradient(sweep) => {
                let (colors, positions) = stops(sweep.stops(0, coordinates));
                Shader::sweep(PointF::new(sweep.center_x, sweep.center_y), &colors, Some(&positions))
            }
        })
    }
}

impl<'f> colr::Painter<'f> for Painter<'_, 'f> {
    fn outline_glyph(&mut self, glyph: GlyphId) {
        let matrix = self.matrix();
        self.is_clipped = false;
        self.outline.clear();
        if self.may_go_on() {
            self.face.outline_glyph(glyph, &mut Pen { path: &mut self.outline, matrix });
        }
    }

    fn paint(&mut self, paint: colr::Paint<'f>) {
        if !self.may_go_on() {
            return;
        }
        let fill = match (&paint, self.shader(&paint)) {
            (colr::Paint::Solid(solid), _) => Paint::fill(color(*solid)),
            (_, Some(shader)) => Paint::fill(Color::BLACK).with_shader(shader.with_matrix(self.matrix())),
            (_, None) => return,
        };
        if self.is_clipped {
            self.canvas.draw_rect(Rect::from_size(self.canvas.size()).into(), &fill);
        } else {
            self.canvas.draw_path(&self.outline, &fill);
        }
    }

    fn push_clip(&mut self) {
        self.canvas.save();
        self.canvas.clip_path(&self.outline);
        self.is_clipped = true;
    }

    fn push_clip_box(&mut self, area: ClipBox) {
        self.canvas.save();
        self.canvas.clip_rect(
            self.matrix().map_rect(RectF::new(area.x_min, area.y_min, area.x_max, area.y_max)).round_out(),
        );
        self.is_clipped = true;
    }

    fn pop_clip(&mut self) {
        _ = self.canvas.restore();
    }

    fn push_layer(&mut self, mode: CompositeMode) {
        let paint = Paint::fill(Color::BLACK).with_blend_mode(blend_mode(mode));
        let area = if self.may_go_on() { Rect::from_size(self.canvas.size()) } else { Rect::EMPTY };
        self.canvas.save_layer_with(area, &paint);
    }

    fn pop_layer(&mut self) {
        _ = self.canvas.restore();
    }

    fn push_transform(&mut self, Transform { a, b, c, d, e, f }: Transform) {
        self.matrices.push(Matrix::new(a, b, c, d, e, f).then(self.matrix()));
    }

    fn pop_transform(&mut self) {
        self.matrices.truncate((self.matrices.len() - 1).max(1));
    }
}

fn color(RgbaColor { red, green, blue, alpha }: RgbaColor) -> Color {
    Color::from_argb(u32::from_be_bytes([alpha, red, green, blue]))
}

fn stops(stops: GradientStopsIter<'_, '_>) -> (Vec<Color>, Vec<f32>) {
    let mut stops: Vec<_> = stops.collect();
    stops.sort_by(|a, b| a.stop_offset.total_cmp(&b.stop_offset));
    stops.into_iter().map(|stop| (color(stop.color), stop.stop_offset)).unzip()
}

fn tiling(extend: GradientExtend) -> TileMode {
    match extend {
        GradientExtend::Pad => TileMode::Clamp,
        GradientExtend::Repeat => TileMode::Repeat,
        GradientExtend::Reflect => TileMode::Mirror,
    }
}

/// A mode that the canvas lacks draws over what is there.
fn blend_mode(mode: CompositeMode) -> BlendMode {
    match mode {
        CompositeMode::Clear => BlendMode::Clear,
        CompositeMode::Source => BlendMode::Src,
        CompositeMode::Destination => BlendMode::Dst,
        CompositeMode::DestinationOver => BlendMode::DstOver,
        CompositeMode::SourceIn => BlendMode::SrcIn,
        CompositeMode::DestinationIn => BlendMode::DstIn,
        CompositeMode::SourceOut => BlendMode::SrcOut,
        CompositeMode::DestinationOut => BlendMode::DstOut,
        CompositeMode::SourceAtop => BlendMode::SrcAtop,
        CompositeMode::DestinationAtop => BlendMode::DstAtop,
        CompositeMode::Xor => BlendMode::Xor,
        CompositeMode::Plus => BlendMode::Add,
        CompositeMode::Screen => BlendMode::Screen,
        CompositeMode::Overlay | CompositeMode::SoftLight => BlendMode::Overlay,
        CompositeMode::Darken | CompositeMode::Multiply => BlendMode::Darken,
        CompositeMode::Lighten => BlendMode::Lighten,
        _ => BlendMode::SrcOver,
    }
}
