<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp"
    android:height="24dp"
    android:viewportWidth="24"
    android:viewportHeight="24"
    android:tint="?android:attr/colorControlNormal"
    android:autoMirrored="true">
    <path android:pathData="M7,4h10q4,0 4,4v5q0,4 -4,4h-6l-4,4v-4q-4,0 -4,-4V8q0,-4 4,-4zM8,9h8M8,13h4"
        android:strokeColor="#FFF"
        android:strokeWidth="2"
        android:strokeLineCap="round"
        android:strokeLineJoin="round" />
</vector>
