//! Opens and closes ten thousand alerts, and prints the resident memory on the way.

use viewloom::Error;
use viewloom::prelude::*;

#[derive(Default)]
struct Blank;

impl Activity for Blank {
    fn on_create(&mut self, _cx: &mut Cx<Self>, _saved: Option<&Bundle>) -> Result<()> {
        Ok(())
    }
}

fn resident() -> Result<String> {
    let status = std::fs::read_to_string("/proc/self/status")?;
    let figure = status.lines().find_map(|line| line.strip_prefix("VmRSS:"));
    Ok(figure.ok_or_else(|| Error::msg("the kernel does not report resident memory"))?.trim().to_owned())
}

fn main() -> Result<()> {
    let mut app = App::without_resources().activity::<Blank>().test()?;
    for count in 1..=10_000 {
        app.update(|_: &mut Blank, cx| {
            let alert = AlertDialog::new(cx).title("Fan speed").positive("OK", |_, _| {});
            alert.single_choice(["Quiet", "Strong"], 0, |_, _, _| {}).try_show(cx)
        })?;
        app.settle();
        app.click("OK");
        app.settle();
        if [100, 1000, 10_000].contains(&count) {
            println!("after {count} alerts: {}", resident()?);
        }
    }
    Ok(())
}
