<FrameLayout xmlns:android="http://schemas.android.com/apk/res/android" style="@style/Page">
    <FrameLayout android:id="@+id/frame" style="@style/Card.Full" />
</FrameLayout>
