//! What nearly every app uses: `use viewloom::prelude::*`.

pub use viewloom_activity::{
    Activity, ActivityCx, Alarm, AlarmCx, AppCx, Application, Bind, Broadcast, BroadcastCx, ConfigChanges,
    ContentCx, ContentProvider, Declaration, Launch, LaunchMode, PendingIntent, Receiver, Restart, Returns,
    Service, ServiceCx, Start,
};
pub use viewloom_context::{Bundle, Context, FdEvents, Intent, IntentFilter, IntentFlags, Uri};
pub use viewloom_graphics::{Color, Gravity, Insets};
pub use viewloom_input::{KeyCode, KeyEvent, MotionAction, MotionEvent};
pub use viewloom_view::animation::{AnimatorSet, Interpolator, Tween};
pub use viewloom_view::text_input::{EditorAction, HideMode, InputType, ShowMode};
pub use viewloom_view::{
    Axis, Cx, FrameLayout, Handle, HorizontalScrollView, KeyResponse, LayoutParams, LayoutSize, LinearLayout,
    PlainView, ScrollView, Visibility,
};
pub use viewloom_widget::{
    Adapter, CheckBox, CheckableCx, CheckedTextView, ChoiceMode, ListCx, ListView, RadioButton, RadioGroup,
    Switch, ToggleButton,
};
pub use viewloom_widget::{
    AutoCompleteTextView, CardView, Date, DatePicker, DrawerLayout, DrawerSide, ExpandableAdapter,
    ExpandableListView, GridView, NumberPicker, ProgressBar, RatingBar, RecyclerView, SeekBar, Spinner, Tab,
    TabHost, TabWidget, TimeOfDay, TimePicker, Toolbar, ValueCx, ViewFlipper, ViewPager,
};
pub use viewloom_widget::{
    Button, EditText, EditTextCx, ImageButton, ImageView, Span, SpannedString, TextView,
};
pub use viewloom_window::{
    AlertDialog, Dialog, Feature, Menu, MenuCx, MenuItem, MenuSource, Placement, Popup, PopupMenu,
    PopupWindow, PreferenceScreen, SurfaceEvent, SurfaceView, TitleCx, Toast, ToastLength, WindowCx,
};

pub use crate::{App, Result};
