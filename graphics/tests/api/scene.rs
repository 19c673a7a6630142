//! Random drawing programs.

use proptest::prelude::*;
use proptest::sample::select;
use viewloom_graphics::*;

pub(crate) const FORMATS: [PixelFormat; 3] =
    [PixelFormat::Rgb565, PixelFormat::Xrgb8888, PixelFormat::Argb8888];
pub(crate) const SIZE: Size = Size::new(56, 44);

/// One call on a canvas. Each kind takes what it needs from the fields.
#[derive(Clone, Debug)]
pub(crate) struct Step {
    kind: u8,
    numbers: [f32; 10],
    colors: [Color; 2],
    /// Each picks from a short list.
    choices: [u8; 8],
}

/// Half of the steps have only whole numbers, because those take the fast routes.
pub(crate) fn ordinary_numbers() -> impl Strategy<Value = [f32; 10]> {
    (prop::array::uniform10(-8.0f32..60.0), any::<bool>())
        .prop_map(|(all, whole)| if whole { all.map(f32::round) } else { all })
}

pub(crate) fn extreme_numbers() -> impl Strategy<Value = [f32; 10]> {
    let sizes = vec![
        0.0,
        1e-30,
        1e-4,
        300.0,
        5e3,
        4e4,
        1e7,
        2_147_483_500.0,
        3e9,
        1e14,
        1e30,
        f32::MAX,
        f32::INFINITY,
        f32::NAN,
    ];
    let extreme =
        (select(sizes), any::<bool>()).prop_map(|(size, negative)| if negative { -size } else { size });
    prop::array::uniform10(prop_oneof![3 => (-8..60).prop_map(|whole| whole as f32), 1 => extreme])
}

pub(crate) fn steps(numbers: impl Strategy<Value = [f32; 10]>) -> impl Strategy<Value = Vec<Step>> {
    let color = prop_oneof![any::<u32>().prop_map(Color::rgb), any::<u32>().prop_map(Color::from_argb)];
    let step = (0..26u8, numbers, prop::array::uniform2(color), any::<[u8; 8]>());
    prop::collection::vec(
        step.prop_map(|(kind, numbers, colors, choices)| Step { kind, numbers, colors, choices }),
        1..9,
    )
}

/// A bitmap in which every pixel differs from its neighbours.
pub(crate) fn pattern(size: Size, format: PixelFormat) -> Bitmap {
    let mut bitmap = Bitmap::new(size, format).unwrap();
    for (index, pixel) in (1u32..).zip(bitmap.bytes_mut().chunks_mut(format.bytes_per_pixel())) {
        let [alpha, red, green, blue] = index.wrapping_mul(0x9E37_79B9).to_be_bytes();
        pixel.copy_from_slice(&[blue.min(alpha), green.min(alpha), red.min(alpha), alpha][..pixel.len()]);
    }
    bitmap
}

pub(crate) fn play(canvas: &mut Canvas<'_>, steps: &[Step]) {
    let saved = canvas.save();
    steps.iter().for_each(|step| step.play(canvas, saved + 1));
    canvas.restore_to_count(saved);
}

impl Step {
    fn pick<T: Copy>(&self, choice: usize, options: &[T]) -> T {
        options[usize::from(self.choices[choice]) % options.len()]
    }

    fn bitmap(&self) -> Bitmap {
        pattern(Size::new(23, 17), self.pick(7, &FORMATS))
    }

    fn paint(&self) -> Paint {
        use BlendMode::*;
        let [a, b, c, d, .., width, dash, phase] = self.numbers;
        let (from, to) = (PointF::new(a, b), PointF::new(d, c));
        let tile = self.pick(5, &[TileMode::Clamp, TileMode::Repeat, TileMode::Mirror]);
        let paint = match self.choices[0] % 5 {
            0 => Paint::stroke(self.colors[0], (width / 8.0).floor() * 2.0),
            1 => Paint::stroke(self.colors[0], width / 4.0).with_dash(&[dash / 4.0, 3.0], phase),
            _ => Paint::fill(self.colors[0]),
        };
        let paint = match self.choices[1] % 10 {
            0 => paint.with_shader(Shader::linear(from, to, &self.colors, Some(&[a / 60.0, b / 60.0]), tile)),
            1 => paint.with_shader(Shader::radial(from, c, &self.colors, None, tile)),
            2 => paint.with_shader(Shader::sweep(from, &self.colors, None)),
            3 => paint.with_shader(
                Shader::bitmap(&self.bitmap(), tile, tile).with_matrix(Matrix::scale(a / 9.0, 1.0)),
            ),
            4 => paint.with_tint(self.colors[1], self.pick(5, &[SrcIn, SrcAtop, Multiply])),
            _ => paint,
        };
        let others = [
            Clear, Src, Src, Src, Dst, DstOver, SrcIn, DstIn, SrcOut, DstOut, SrcAtop, DstAtop, Xor, Add,
            Multiply, Screen, Overlay, Darken, Lighten,
        ];
        paint
            .with_blend_mode(if self.choices[2] < 170 { SrcOver } else { self.pick(2, &others) })
            .with_cap(self.pick(3, &[Cap::Butt, Cap::Round, Cap::Square]))
            .with_join(self.pick(4, &[Join::Miter, Join::Miter, Join::Round, Join::Bevel]))
            .with_filter(self.choices[3] < 200)
    }

    fn path(&self) -> Path {
        let [a, b, c, d, e, f, g, h, i, j] = self.numbers;
        let mut path = Path::new();
        path.move_to(a, b).line_to(c, d).cubic_to(e, f, g, h, i, j).quad_to(b, c, j, a);
        path.set_fill_rule(self.pick(6, &[FillRule::NonZero, FillRule::EvenOdd]));
        if self.choices[7] < 128 { path } else { path.close().trim(a / 60.0, j / 60.0) }
    }

    fn style(&self) -> TextStyle {
        let mut style = TextStyle::new(self.numbers[4]);
        style.typeface = Typeface::default().with_italic(self.choices[0] < 80);
        (style.subpixel, style.letter_spacing) = (self.choices[1] < 128, self.numbers[5] / 100.0 - 0.2);
        style
    }

    fn play(&self, canvas: &mut Canvas<'_>, lowest_count: usize) {
        let [a, b, c, d, e, f, g, h, ..] = self.numbers;
        let ([color, second], paint) = (self.colors, self.paint());
        let (rect, point) = (RectF::from_xywh(a.min(c), b.min(d), e, f), PointF::new(a, b));
        let radii = if self.choices[6] < 128 {
            CornerRadii::all(g / 2.0)
        } else {
            [c, d, g, h].map(|r| r / 4.0).into()
        };
        match self.kind {
            0 => canvas.translate(a - 20.0, b - 20.0),
            1 => canvas.scale(a / 16.0, b / 16.0),
            2 => canvas.concat(Matrix::rotate(self.pick(0, &[a * 6.0, 90.0])).about(PointF::new(c, d))),
            3 => drop(canvas.save()),
            4 => drop(canvas.save_layer(rect.round_out(), color.alpha())),
            5 => drop(canvas.save_layer_with(rect.round_out(), &paint)),
            6 => canvas.restore_to_count(lowest_count.max(canvas.save_count() - 1)),
            7 => canvas.clip_rect(rect),
            8 => canvas.clip_round_rect(rect, radii),
            9 => canvas.clip_path(&self.path()),
            10 => canvas.clear(color),
            11 => canvas.draw_color(color),
            12 if !canvas.quick_reject(rect.round_out()) => canvas.fill_rect(rect.round_out(), color),
            13 => canvas.draw_rect(rect, &paint),
            14 => canvas.draw_round_rect(rect, radii, &paint),
            15 => canvas.draw_bordered_round_rect(rect, radii, color, (h / 8.0).floor(), second),
            16 => canvas.draw_oval(rect, &paint),
            17 => canvas.draw_circle(point, c, &paint),
            18 => canvas.draw_line(point, PointF::new(c, d), &paint),
            19 => canvas.draw_arc(rect, g * 7.0, h * 7.0, self.choices[6] < 128, &paint),
            20 => canvas.draw_path(&self.path(), &paint),
            21 => canvas.draw_bitmap(&self.bitmap(), a as i32, b as i32, &paint),
            22 => canvas.draw_bitmap_rect(
                &self.bitmap(),
                RectF::new(g / 4.0, h / 4.0, c, d).round(),
                rect,
                &paint,
            ),
            23 => canvas.draw_shadow(rect, g / 2.0, h / 4.0),
            24 => canvas.draw_text("jAVé\u{301} fЖ", point, &self.style(), color),
            25 => {
                let (mut layout, mut options) = (TextLayout::default(), LineOptions::default());
                layout.set_text("Wrap fjord\nÅÇ well-made text", &self.style());
                (options.width, options.wrap, options.spacing_extra) = (c as i32, true, d / 4.0 - 6.0);
                (options.max_lines, options.ellipsize) =
                    (Some(3), Some(self.pick(2, &[Ellipsize::Middle, Ellipsize::End])));
                layout.break_lines(&options);
                canvas.draw_text_layout(&layout, (a - 20.0) as i32, (b - 20.0) as i32, color);
            }
            _ => {}
        }
    }
}
