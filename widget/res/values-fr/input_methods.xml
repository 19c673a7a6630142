<resources>
    <string name="ime_action_go">Aller</string>
    <string name="ime_action_send">Envoyer</string>
    <string name="ime_action_next">Suivant</string>
    <string name="ime_action_previous">Précédent</string>
    <string name="ime_action_done">Terminé</string>
    <string name="select_input_method">Choisir un clavier</string>
</resources>
