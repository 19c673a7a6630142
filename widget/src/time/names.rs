//! How each of the framework's languages names and orders dates. It is code, not resources, so that only an app
//! that shows dates carries it.

use viewloom_context::Context;

/// Each list is separated by spaces.
#[derive(Clone, Copy, Debug)]
pub(super) struct Names {
    months: &'static str,
    /// From Monday.
    weekdays: &'static str,
    short_weekdays: &'static str,
    halves: &'static str,
    /// The places of the year (0), the month and the day, from the left.
    pub(super) order: [usize; 3],
    /// 1 is Monday.
    pub(super) first_weekday: u32,
    pub(super) is_24_hour: bool,
}

const ENGLISH: Names = Names {
    months: "January February March April May June July August September October November December",
    weekdays: "Monday Tuesday Wednesday Thursday Friday Saturday Sunday",
    short_weekdays: "Mon Tue Wed Thu Fri Sat Sun",
    halves: "AM PM",
    order: [2, 1, 0],
    first_weekday: 1,
    is_24_hour: true,
};

const NUMBERED_MONTHS: &str = "1月 2月 3月 4月 5月 6月 7月 8月 9月 10月 11月 12月";

fn word(list: &'static str, number: u32) -> &'static str {
    list.split(' ').nth(number as usize - 1).unwrap_or_default()
}

impl Names {
    pub(super) fn of(context: &Context) -> Self {
        let locale = context.resources().configuration().locale();
        let named = |months, weekdays, short_weekdays| Self { months, weekdays, short_weekdays, ..ENGLISH };
        match (locale.language(), locale.region()) {
            ("en" | "", "" | "US" | "CA" | "PH") => {
                Self { order: [1, 2, 0], first_weekday: 7, is_24_hour: false, ..ENGLISH }
            }
            ("en", "AU" | "IN" | "NZ") => Self { is_24_hour: false, ..ENGLISH },
            ("de", _) => named(
                "Januar Februar März April Mai Juni Juli August September Oktober November Dezember",
                "Montag Dienstag Mittwoch Donnerstag Freitag Samstag Sonntag",
                "Mo Di Mi Do Fr Sa So",
            ),
            ("es", _) => named(
                "enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre",
                "lunes martes miércoles jueves viernes sábado domingo",
                "lun mar mié jue vie sáb dom",
            ),
            ("fr", _) => named(
                "janvier février mars avril mai juin juillet août septembre octobre novembre décembre",
                "lundi mardi mercredi jeudi vendredi samedi dimanche",
                "lun mar mer jeu ven sam dim",
            ),
            ("ru", _) => named(
                "январь февраль март апрель май июнь июль август сентябрь октябрь ноябрь декабрь",
                "понедельник вторник среда четверг пятница суббота воскресенье",
                "пн вт ср чт пт сб вс",
            ),
            ("ar", _) => Self {
                halves: "ص م",
                order: [0, 1, 2],
                first_weekday: 6,
                is_24_hour: false,
                ..named(
                    "يناير فبراير مارس أبريل مايو يونيو يوليو أغسطس سبتمبر أكتوبر نوفمبر ديسمبر",
                    "الاثنين الثلاثاء الأربعاء الخميس الجمعة السبت الأحد",
                    "ن ث ر خ ج س ح",
                )
            },
            ("ja", _) => Self {
                halves: "午前 午後",
                order: [0, 1, 2],
                first_weekday: 7,
                ..named(
                    NUMBERED_MONTHS,
                    "月曜日 火曜日 水曜日 木曜日 金曜日 土曜日 日曜日",
                    "月 火 水 木 金 土 日",
                )
            },
            ("zh", _) => Self {
                halves: "上午 下午",
                order: [0, 1, 2],
                ..named(
                    NUMBERED_MONTHS,
                    "星期一 星期二 星期三 星期四 星期五 星期六 星期日",
                    "周一 周二 周三 周四 周五 周六 周日",
                )
            },
            _ => ENGLISH,
        }
    }

    /// `month` counts from 1.
    pub(super) fn month(&self, month: u32, short: bool) -> &'static str {
        let name = word(self.months, month);
        // Three letters would not tell juin from juillet, and Arabic names are not cut.
        let length = if name.starts_with("jui") { 4 } else { 3 };
        let cuts = short && name.chars().all(|letter| letter < '\u{600}');
        name.char_indices().nth(length).filter(|_| cuts).map_or(name, |(end, _)| &name[..end])
    }

    pub(super) fn weekday(&self, weekday: u32, short: bool) -> &'static str {
        word(if short { self.short_weekdays } else { self.weekdays }, weekday)
    }

    pub(super) fn half(&self, afternoon: bool) -> &'static str {
        word(self.halves, 1 + u32::from(afternoon))
    }
}
