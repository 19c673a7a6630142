<!-- The tick is cut out of the box, so that it shows under any buttonTint. -->
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp"
    android:height="24dp"
    android:viewportWidth="24"
    android:viewportHeight="24"
    android:tint="@android:color/control_activated">
    <path android:pathData="M8,2h8q6,0 6,6v8q0,6 -6,6h-8q-6,0 -6,-6v-8q0,-6 6,-6zM5.9,12.3l1.6,-1.6l2.9,2.9l6.1,-6.1l1.6,1.6l-7.7,7.7z"
        android:fillColor="#FFF"
        android:fillType="evenOdd" />
</vector>
