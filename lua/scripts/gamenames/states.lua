-- The game's states of the player and of common creatures, as stategraph/state, as of build 740477.
return [[
 bunnyman/abandon bunnyman/abyss_drop bunnyman/abyss_fall bunnyman/attack bunnyman/cheer bunnyman/corpse
 bunnyman/corpse_hit bunnyman/corpse_idle bunnyman/death bunnyman/eat bunnyman/electrocute bunnyman/electrocute_pst
 bunnyman/frozen bunnyman/funnyidle bunnyman/gohome bunnyman/hit bunnyman/hop_cancelhop bunnyman/hop_loop
 bunnyman/hop_pre bunnyman/hop_pst bunnyman/hop_pst_complete bunnyman/idle bunnyman/init bunnyman/parasite_revive
 bunnyman/pickup bunnyman/refuse bunnyman/run bunnyman/run_start bunnyman/run_stop bunnyman/sink bunnyman/sleep
 bunnyman/sleeping bunnyman/thaw bunnyman/wake bunnyman/walk bunnyman/walk_start bunnyman/walk_stop
 bunnyman/washed_ashore deer/alert deer/attack deer/corpse deer/corpse_hit deer/corpse_idle deer/death
 deer/electrocute deer/electrocute_pst deer/frozen deer/growantler deer/hit deer/idle deer/idle_grazing deer/init
 deer/knockoffantler deer/magic_loop deer/magic_pre deer/magic_pst deer/run deer/run_start deer/run_stop deer/sink
 deer/sleep deer/sleeping deer/thaw deer/unshackle deer/unshackle_pst deer/wake deer/walk deer/walk_start
 deer/walk_stop deer/washed_ashore perd/appear perd/attack perd/corpse perd/corpse_hit perd/corpse_idle perd/death
 perd/eat perd/electrocute perd/electrocute_pst perd/frozen perd/gobble_idle perd/gohome perd/hit perd/idle perd/init
 perd/pick perd/run perd/run_start perd/run_stop perd/sleep perd/sleeping perd/thaw perd/wake perd/walk
 perd/walk_start perd/walk_stop pig/abandon pig/abyss_drop pig/abyss_fall pig/attack pig/cheer pig/chop pig/corpse
 pig/corpse_hit pig/corpse_idle pig/death pig/dropitem pig/eat pig/electrocute pig/electrocute_pst pig/frozen
 pig/funnyidle pig/gohome pig/hit pig/hop_cancelhop pig/hop_loop pig/hop_pre pig/hop_pst pig/hop_pst_complete pig/idle
 pig/init pig/ipecacpoop pig/parasite_revive pig/pickup pig/refuse pig/run pig/run_start pig/run_stop pig/sink
 pig/sleep pig/sleeping pig/thaw pig/transformNormal pig/wake pig/walk pig/walk_start pig/walk_stop pig/washed_ashore
 pig/win_yotb rabbit/abyss_drop rabbit/abyss_fall rabbit/action rabbit/corpse rabbit/corpse_hit rabbit/corpse_idle
 rabbit/death rabbit/eat rabbit/electrocute rabbit/electrocute_pst rabbit/fall rabbit/frozen rabbit/hit rabbit/hop
 rabbit/idle rabbit/init rabbit/look rabbit/run rabbit/run_loop rabbit/sink rabbit/sleep rabbit/sleeping
 rabbit/stunned rabbit/thaw rabbit/trapped rabbit/wake rabbit/washed_ashore smallbird/attack smallbird/corpse
 smallbird/corpse_hit smallbird/corpse_idle smallbird/death smallbird/eat smallbird/electrocute
 smallbird/electrocute_pst smallbird/frozen smallbird/growup smallbird/hatch smallbird/hit smallbird/idle
 smallbird/idle_blink smallbird/idle_peep smallbird/init smallbird/sleep smallbird/sleeping smallbird/taunt
 smallbird/thaw smallbird/wake smallbird/walk smallbird/walk_start smallbird/walk_stop spider/abyss_drop
 spider/abyss_fall spider/attack spider/born spider/corpse spider/corpse_hit spider/corpse_idle
 spider/corpse_prerift_mutate spider/corpse_prerift_mutate_pst spider/death spider/dropper_enter spider/eat
 spider/eat_loop spider/electrocute spider/electrocute_pst spider/frozen spider/heal spider/hit spider/hit_stunlock
 spider/hop_cancelhop spider/hop_loop spider/hop_pre spider/hop_pst spider/hop_pst_complete spider/idle spider/init
 spider/investigate spider/moving spider/mutate spider/mutate_pst spider/parasite_revive spider/premoving
 spider/shield spider/shield_end spider/sink spider/sleep spider/sleeping spider/spike_attack spider/spike_attack_pst
 spider/spitter_attack spider/taunt spider/thaw spider/trapped spider/wake spider/warrior_attack spider/washed_ashore
 tallbird/attack tallbird/corpse tallbird/corpse_hit tallbird/corpse_idle tallbird/death tallbird/eat
 tallbird/electrocute tallbird/electrocute_pst tallbird/frozen tallbird/gohome tallbird/growup tallbird/hit
 tallbird/idle tallbird/idle_blink tallbird/idle_peep tallbird/idle_taunt tallbird/init tallbird/lay tallbird/makenest
 tallbird/peck tallbird/sleep tallbird/sleeping tallbird/taunt tallbird/thaw tallbird/wake tallbird/walk
 tallbird/walk_start tallbird/walk_stop wilson/abandon_ship wilson/abandon_ship_pre wilson/abyss_drop
 wilson/abyss_drop_pst wilson/abyss_fall wilson/acting_action wilson/acting_bow wilson/acting_curtsy
 wilson/acting_idle wilson/acting_mime wilson/acting_run_stop wilson/acting_talk wilson/aim_cannon_idle
 wilson/aim_cannon_pre wilson/aim_cannon_pst wilson/air_deploy wilson/alert_woby wilson/amulet_rebirth
 wilson/applyelixir wilson/applyupgrademodule wilson/armorbroke wilson/attack wilson/attack_pillow
 wilson/attack_pillow_pre wilson/attack_prop wilson/attack_prop_pre wilson/attack_recoil wilson/bark_woby
 wilson/beaver_tailslap wilson/beaver_tailslap_pre wilson/becomeolder_wanda wilson/becomeyounger_wanda wilson/bedroll
 wilson/bellow wilson/blowdart wilson/blowdart_special wilson/book wilson/book2 wilson/book_peruse
 wilson/book_repeatcast wilson/bow wilson/bow_loop wilson/bow_pst wilson/bow_pst2 wilson/breakfree wilson/bucked
 wilson/bucked_post wilson/bugnet wilson/bugnet_start wilson/bundle wilson/bundle_pst wilson/bundling wilson/cantsing
 wilson/carvewood wilson/carvewood_boards wilson/cast_net wilson/cast_net_release wilson/cast_net_release_pst
 wilson/cast_net_retrieving wilson/castspell wilson/castspellmind wilson/catch wilson/catch_equip wilson/catch_pre
 wilson/catchfish wilson/catchonfire wilson/changefrommonkey wilson/changefrommonkey_pst wilson/changeinwardrobe
 wilson/changeoutsidewardrobe wilson/changetomonkey wilson/changetomonkey_pst wilson/channel_longaction
 wilson/channeling wilson/charlieresidue_close wilson/charlieresidue_open wilson/chop wilson/chop_start wilson/climb
 wilson/climb_pre wilson/closeinspect wilson/club_putt wilson/club_putt_pre wilson/club_set wilson/club_swing
 wilson/coach wilson/cointosscastspell wilson/combat_leap wilson/combat_leap_start wilson/combat_lunge
 wilson/combat_lunge_start wilson/combat_superjump wilson/combat_superjump_pst wilson/combat_superjump_start
 wilson/commune_with_abigail wilson/construct wilson/construct_pst wilson/constructing wilson/cookbook_close
 wilson/cookbook_open wilson/corpse wilson/corpse_hit wilson/corpse_idle wilson/corpse_rebirth wilson/crushitemcast
 wilson/crushitemcast_fail wilson/crushitemcast_holding wilson/crushitemcast_trigger wilson/dash_woby
 wilson/dash_woby_pre wilson/dash_woby_pst wilson/dash_woby_shadow wilson/death wilson/death_hosted
 wilson/death_vinesave_pst wilson/devoured wilson/dig wilson/dig_start wilson/dismount wilson/divegrab
 wilson/divegrab_pre wilson/divegrab_pst wilson/dochannelaction wilson/dodismountaction wilson/doequippedaction
 wilson/dohungrybuild wilson/dojostleaction wilson/dolongaction wilson/dolongestaction wilson/domediumaction
 wilson/doshortaction wilson/dosilentshortaction wilson/dostandingaction wilson/dostorytelling
 wilson/dostorytelling_loop wilson/doswipeaction wilson/dowoodiefastpick wilson/dressupwardrobe wilson/drinkelixir
 wilson/eat wilson/electrocute wilson/emote wilson/enter_onemanband wilson/entertownportal wilson/exittownportal
 wilson/exittownportal_pre wilson/falloff wilson/fertilize wilson/fertilize_short wilson/fingerwhistle
 wilson/finishcontinuousaction wilson/fishing wilson/fishing_nibble wilson/fishing_ocean_pre wilson/fishing_pre
 wilson/fishing_pst wilson/fishing_strain wilson/float wilson/float_action wilson/float_cancel wilson/float_eat
 wilson/float_hop_pre wilson/float_let_go wilson/float_pre wilson/float_pre_splash wilson/float_quickeat
 wilson/forcetele wilson/form_bulb wilson/form_bush wilson/form_bush2 wilson/form_juicy wilson/form_log
 wilson/form_monkey wilson/form_moon wilson/frozen wilson/funnyidle wilson/furl wilson/furl_boost wilson/furl_fail
 wilson/gallop_trip wilson/gallop_trip_loop wilson/gallop_trip_pst wilson/give wilson/gnaw wilson/gnaw_recoil
 wilson/gravestone_rebirth wilson/graveurn_in wilson/graveurn_out wilson/graze wilson/graze_empty wilson/hammer
 wilson/hammer_start wilson/heavylifting_drop wilson/heavylifting_item_hat wilson/heavylifting_mount_start
 wilson/heavylifting_start wilson/heavylifting_stop wilson/helmsplitter wilson/helmsplitter_pre wilson/herd_followers
 wilson/hide wilson/hideandseek_counting wilson/hit wilson/hit_darkness wilson/hit_push wilson/hit_souloverload
 wilson/hit_spike wilson/hop_cancelhop wilson/hop_loop wilson/hop_pre wilson/hop_pst wilson/hop_pst_complete
 wilson/idle wilson/init wilson/inspectacles_close wilson/inspectacles_open wilson/item_hat wilson/item_in
 wilson/item_out wilson/joust wilson/joust_collide wilson/joust_pre wilson/joust_start wilson/joust_stop wilson/jumpin
 wilson/jumpin_pre wilson/jumpout wilson/knockback wilson/knockback_pst wilson/knockbacklanded wilson/knockout
 wilson/loserod wilson/makeballoon wilson/mermbuffcastspell wilson/mighty_gym_active_pre wilson/mighty_gym_success
 wilson/mighty_gym_success_perfect wilson/mighty_gym_workout_fail wilson/mighty_gym_workout_loop wilson/migrate
 wilson/mime wilson/mindcontrolled wilson/mindcontrolled_loop wilson/mindcontrolled_pst wilson/mine wilson/mine_recoil
 wilson/mine_start wilson/monkeychanger_pre wilson/mount wilson/mount_eat wilson/mount_plank wilson/mounted_idle
 wilson/multithrust wilson/multithrust_pre wilson/nabbag wilson/oceanfishing_cast wilson/oceanfishing_catch
 wilson/oceanfishing_idle wilson/oceanfishing_linesnapped wilson/oceanfishing_reel wilson/oceanfishing_sethook
 wilson/oceanfishing_stop wilson/opengift wilson/openslingshotmods wilson/openwardrobe wilson/parry_hit
 wilson/parry_idle wilson/parry_knockback wilson/parry_pre wilson/pinned wilson/pinned_hit wilson/pinned_pre
 wilson/plantregistry_close wilson/plantregistry_open wilson/play_bell wilson/play_flute wilson/play_gnarwail_horn
 wilson/play_horn wilson/play_onemanband wilson/play_onemanband_stomp wilson/play_strum wilson/play_whistle
 wilson/playingbalatro wilson/plug_module wilson/plugging_module wilson/pocketwatch_cast wilson/pocketwatch_openportal
 wilson/pocketwatch_portal_fallout wilson/pocketwatch_portal_land wilson/pocketwatch_warpback
 wilson/pocketwatch_warpback_pre wilson/pocketwatch_warpback_pst wilson/portal_jumpin wilson/portal_jumpin_pre
 wilson/portal_jumpout wilson/portal_rez wilson/pouncecapture wilson/pouncecapture_pre wilson/pouncecapture_pst
 wilson/pour wilson/powerdown wilson/powerdown_wurt wilson/powerup wilson/powerup_wurt wilson/pumpkincarving
 wilson/pumpkincarving_pre wilson/pushing_walk wilson/pushing_walk_pre wilson/quickcastspell wilson/quickeat
 wilson/quicktele wilson/raiseanchor wilson/rebirth wilson/refuseeat wilson/remote_teleport_in
 wilson/remote_teleport_out wilson/remote_teleport_pre wilson/remotecast_pre wilson/remotecast_pst
 wilson/remotecast_trigger wilson/removeupgrademodules wilson/removing_module wilson/repeatcastspellmind
 wilson/repel_followers wilson/repelled wilson/research wilson/respawn_vinesave wilson/respawn_wx_poweron
 wilson/revivecorpse wilson/reviver_rebirth wilson/rewindtime_rebirth wilson/row wilson/row_fail wilson/row_idle
 wilson/run wilson/run_gallop wilson/run_gallop_start wilson/run_monkey wilson/run_monkey_start wilson/run_start
 wilson/run_stop wilson/scythe wilson/seamlessplayerswap_death wilson/shake wilson/shake_woby wilson/shave
 wilson/shell_enter wilson/shell_hit wilson/shell_idle wilson/shoot_cannon wilson/sing wilson/sing_fail
 wilson/sing_pre wilson/singsong wilson/sink wilson/sink_fast wilson/sink_instant wilson/sit_jumpoff wilson/sit_jumpon
 wilson/sitting wilson/slingshot_charge wilson/slingshot_shoot wilson/slingshot_shoot2 wilson/slingshot_special
 wilson/slingshot_special2 wilson/slip wilson/slip_fall wilson/slip_fall_loop wilson/slip_fall_pst wilson/slip_pst
 wilson/snowmandecorating wilson/snowmandecorating_pre wilson/soakin wilson/soakin_cancel wilson/soakin_jump
 wilson/soakin_jumpout wilson/soakin_pre wilson/spawn_mutated_creature wilson/spooked wilson/spray_wax
 wilson/sprint_woby wilson/sprint_woby_start wilson/start_channelcast wilson/start_plugging_module
 wilson/start_pocket_rummage wilson/start_removing_module wilson/start_sitting wilson/start_using_tophat
 wilson/startchanneling wilson/startconstruct wilson/startcontinuousaction wilson/startle wilson/steer_boat_idle_loop
 wilson/steer_boat_idle_pre wilson/steer_boat_turning wilson/steer_boat_turning_pst wilson/stop_channelcast
 wilson/stop_plugging_module wilson/stop_pocket_rummage wilson/stop_removing_module wilson/stop_sitting
 wilson/stop_sitting_pst wilson/stop_steering wilson/stop_using_tophat wilson/stopchanneling wilson/summon_abigail
 wilson/suspended wilson/tackle wilson/tackle_collide wilson/tackle_pre wilson/tackle_start wilson/tackle_stop
 wilson/talk wilson/teleportato_teleport wilson/tent wilson/terraform wilson/thaw wilson/throw wilson/throw_deploy
 wilson/throw_keep_equip wilson/throw_line wilson/till wilson/till_start wilson/tool_slip wilson/toolbroke
 wilson/transform_beaver_person wilson/transform_goose_person wilson/transform_moose_person
 wilson/transform_werebeaver wilson/transform_weregoose wilson/transform_weremoose wilson/transform_wereplayer
 wilson/unplug_module wilson/unsaddle wilson/unsummon_abigail wilson/use_beef_bell wilson/use_dumbbell_loop
 wilson/use_dumbbell_pre wilson/use_dumbbell_pst wilson/use_fan wilson/use_pocket_scale wilson/usewardrobe
 wilson/using_tophat wilson/vault_teleport wilson/veryquickcastspell wilson/wakeup wilson/washed_ashore
 wilson/waxwell_funnyidle wilson/wendy_gravestone_rebirth wilson/weregoose_land wilson/weregoose_land_pst
 wilson/weregoose_takeoff wilson/weregoose_takeoff_pre wilson/wes_funnyidle wilson/winters_feast_eat
 wilson/woby_rack_appear wilson/workout_gym wilson/wortox_teleport_reviver wilson/wortox_teleport_reviver_pst
 wilson/wortox_teleport_reviver_selfuse wilson/wx78_funnyidle wilson/wx_bake wilson/wx_poweroff wilson/wx_poweron
 wilson/wx_screech_loop wilson/wx_screech_pre wilson/wx_screech_pst wilson/wx_shield_hit wilson/wx_shield_idle
 wilson/wx_shield_on wilson/wx_shield_pre wilson/wx_shield_pst wilson/wx_spin wilson/wx_spin_dizzy
 wilson/wx_spin_start wilson/wx_start_using_drone wilson/wx_stop_using_drone wilson/wx_using_drone wilson/yawn
 wilson_client/abandon_ship_pre wilson_client/action_uniqueitem_busy wilson_client/aim_cannon_pre
 wilson_client/air_deploy wilson_client/applyelixir wilson_client/applyupgrademodule wilson_client/attack
 wilson_client/attack_pillow_pre wilson_client/attack_prop_pre wilson_client/beaver_tailslap_pre wilson_client/bedroll
 wilson_client/blowdart wilson_client/blowdart_special wilson_client/book wilson_client/book_peruse
 wilson_client/bugnet wilson_client/bugnet_start wilson_client/bundle wilson_client/carvewood
 wilson_client/carvewood_boards wilson_client/castspell wilson_client/castspellmind wilson_client/catch_pre
 wilson_client/catchonfire wilson_client/channel_longaction wilson_client/chop_start wilson_client/climb_pre
 wilson_client/closeinspect wilson_client/club_putt_pre wilson_client/club_set wilson_client/cointosscastspell
 wilson_client/combat_leap_start wilson_client/combat_lunge_start wilson_client/combat_superjump_start
 wilson_client/commune_with_abigail wilson_client/construct wilson_client/cookbook_open wilson_client/crushitemcast
 wilson_client/crushitemcast_holding wilson_client/crushitemcast_trigger wilson_client/dash_woby_pre
 wilson_client/dig_start wilson_client/divegrab_pre wilson_client/dochannelaction wilson_client/dodismountaction
 wilson_client/doequippedaction wilson_client/dohungrybuild wilson_client/dojostleaction wilson_client/dolongaction
 wilson_client/dolongestaction wilson_client/domediumaction wilson_client/doshortaction wilson_client/dostandingaction
 wilson_client/dostorytelling wilson_client/doswipeaction wilson_client/dowoodiefastpick wilson_client/drinkelixir
 wilson_client/eat wilson_client/fertilize wilson_client/fertilize_short wilson_client/fingerwhistle
 wilson_client/finishcontinuousaction wilson_client/fishing wilson_client/fishing_pre wilson_client/float
 wilson_client/float_action wilson_client/float_eat wilson_client/float_quickeat wilson_client/form_bulb
 wilson_client/form_bush wilson_client/form_bush2 wilson_client/form_juicy wilson_client/form_log
 wilson_client/form_monkey wilson_client/form_moon wilson_client/furl_boost wilson_client/furl_fail wilson_client/give
 wilson_client/gnaw wilson_client/graveurn_in wilson_client/graveurn_out wilson_client/hammer_start
 wilson_client/heavylifting_drop wilson_client/herd_followers wilson_client/hop_cancelhop wilson_client/hop_loop
 wilson_client/hop_pre wilson_client/hop_pst wilson_client/hop_pst_complete wilson_client/idle wilson_client/init
 wilson_client/joust_pre wilson_client/jumpin_pre wilson_client/longaction_busy wilson_client/makeballoon
 wilson_client/mermbuffcastspell wilson_client/mighty_gym_exit wilson_client/mighty_gym_lift
 wilson_client/mighty_gym_success wilson_client/mighty_gym_success_perfect wilson_client/mighty_gym_workout_fail
 wilson_client/migrate wilson_client/mine_start wilson_client/mount_plank wilson_client/nabbag
 wilson_client/oceanfishing_cast wilson_client/oceanfishing_reel wilson_client/oceanfishing_sethook
 wilson_client/openslingshotmods wilson_client/parry_pre wilson_client/play_bell wilson_client/play_flute
 wilson_client/play_gnarwail_horn wilson_client/play_horn wilson_client/play_strum wilson_client/play_whistle
 wilson_client/plug_module wilson_client/plugging_module wilson_client/pocketwatch_cast
 wilson_client/pocketwatch_openportal wilson_client/pocketwatch_warpback_pre wilson_client/portal_jumpin_pre
 wilson_client/pouncecapture_pre wilson_client/pour wilson_client/previewaction wilson_client/pumpkincarving_pre
 wilson_client/pushing_walk_pre wilson_client/quickcastspell wilson_client/quickeat wilson_client/quicktele
 wilson_client/remote_teleport_pre wilson_client/remotecast wilson_client/removeupgrademodules
 wilson_client/removing_module wilson_client/repel_followers wilson_client/row wilson_client/row_fail
 wilson_client/row_idle wilson_client/run wilson_client/run_gallop wilson_client/run_gallop_start
 wilson_client/run_monkey wilson_client/run_monkey_start wilson_client/run_start wilson_client/run_stop
 wilson_client/scythe wilson_client/sing_fail wilson_client/sing_pre wilson_client/sit_jumpoff wilson_client/sitting
 wilson_client/slingshot_charge wilson_client/slingshot_shoot wilson_client/slingshot_special
 wilson_client/snowmandecorating_pre wilson_client/soakin_pre wilson_client/spawn_mutated_creature
 wilson_client/spray_wax wilson_client/sprint_woby wilson_client/sprint_woby_start wilson_client/start_channelcast
 wilson_client/start_plugging_module wilson_client/start_pocket_rummage wilson_client/start_removing_module
 wilson_client/start_sitting wilson_client/start_using_tophat wilson_client/startchanneling
 wilson_client/startconstruct wilson_client/startcontinuousaction wilson_client/steer_boat_idle_pre
 wilson_client/stop_channelcast wilson_client/stop_plugging_module wilson_client/stop_pocket_rummage
 wilson_client/stop_removing_module wilson_client/stop_sitting wilson_client/stop_sitting_pst
 wilson_client/stop_using_tophat wilson_client/summon_abigail wilson_client/tackle_pre wilson_client/tent
 wilson_client/terraform wilson_client/throw wilson_client/throw_deploy wilson_client/throw_keep_equip
 wilson_client/throw_line wilson_client/till_start wilson_client/unsaddle wilson_client/unsummon_abigail
 wilson_client/use_beef_bell wilson_client/use_dumbbell_pre wilson_client/use_dumbbell_pst wilson_client/use_fan
 wilson_client/use_inventory_item_busy wilson_client/use_inventory_item_dir_busy wilson_client/use_pocket_scale
 wilson_client/usewardrobe wilson_client/using_tophat wilson_client/veryquickcastspell wilson_client/wakeup
 wilson_client/weregoose_takeoff_pre wilson_client/winters_feast_eat wilson_client/wx_screech_pre
 wilson_client/wx_screech_pst wilson_client/wx_shield_pre wilson_client/wx_shield_pst wilson_client/wx_spin_start
 wilson_client/wx_start_using_drone wilson_client/wx_using_drone wilsonghost/abyss_drop wilsonghost/appear
 wilsonghost/climb wilsonghost/climb_pre wilsonghost/dissipate wilsonghost/forcetele wilsonghost/haunt
 wilsonghost/haunt_pre wilsonghost/hit wilsonghost/idle wilsonghost/jumpin wilsonghost/jumpin_pre wilsonghost/jumpout
 wilsonghost/migrate wilsonghost/mime wilsonghost/pocketwatch_portal_land wilsonghost/remoteresurrect wilsonghost/run
 wilsonghost/start_rewindtime_revive wilsonghost/talk wilsonghost/vault_teleport
]]
