-- The names of the game's art files, apart from those under anim/dynamic, as of build 740477.
return [[
anim/abigail_attack_fx.zip anim/abigail_attack_fx_shadow_build.zip anim/abigail_buff_drip.zip
anim/abigail_debuff_fx.zip anim/abigail_flower.zip anim/abigail_flower_change.zip anim/abigail_flower_rework.zip
anim/abigail_meta5_fx.zip anim/abigail_rising_twinkles.zip anim/abigail_shield.zip anim/abigail_vial_fx.zip
anim/abyss_pillar.zip anim/abyss_pillar_minion.zip anim/abyss_pillar_minion_broken_build.zip anim/accountitem_frame.zip
anim/acidglob.zip anim/acidsmoke.zip anim/acorn.zip anim/algae.zip anim/algae_bush.zip anim/altar_glasspiece.zip
anim/altar_idolpiece.zip anim/altar_seedpiece.zip anim/alterguardian_contained.zip
anim/alterguardian_laser_hit_sparks_fx.zip anim/alterguardian_meteor.zip anim/alterguardian_phase1.zip
anim/alterguardian_phase1_lunar.zip anim/alterguardian_phase1_lunarrift.zip anim/alterguardian_phase2.zip
anim/alterguardian_phase3.zip anim/alterguardian_sinkhole.zip anim/alterguardian_spawn_death.zip
anim/alterguardian_spike.zip anim/alterguardian_summon_fx.zip anim/alterguardianhatshard.zip anim/amulets.zip
anim/ancient_husk.zip anim/ancienttree_gem.zip anim/ancienttree_gem_fruit.zip anim/ancienttree_nightvision.zip
anim/ancienttree_nightvision_fruit.zip anim/ancienttree_seed.zip anim/animated_title.zip anim/animated_title2.zip
anim/antchovy.zip anim/antlion_action.zip anim/antlion_basic.zip anim/antlion_build.zip anim/antlion_sinkhole.zip
anim/antliontrinket.zip anim/archive_centipede.zip anim/archive_centipede_actions.zip anim/archive_centipede_build.zip
anim/archive_knowledge_dispensary.zip anim/archive_knowledge_dispensary_b.zip anim/archive_knowledge_dispensary_c.zip
anim/archive_knowledge_dispensary_d.zip anim/archive_knowledge_dispensary_e.zip anim/archive_lockbox.zip
anim/archive_lockbox_player_fx.zip anim/archive_moon_statue.zip anim/archive_orchestrina_main.zip
anim/archive_portal.zip anim/archive_portal_base.zip anim/archive_resonator.zip anim/archive_runes.zip
anim/archive_security_desk.zip anim/archive_security_pulse.zip anim/archive_sigil.zip anim/archive_switch.zip
anim/archive_switch_ground.zip anim/archive_switch_ground_small.zip anim/armor_bramble.zip anim/armor_carrotlure.zip
anim/armor_dreadstone.zip anim/armor_extraheavy.zip anim/armor_grass.zip anim/armor_heavy.zip anim/armor_hpdamager.zip
anim/armor_hpextraheavy.zip anim/armor_hppetmastery.zip anim/armor_hprecharger.zip anim/armor_light.zip
anim/armor_lightspeed.zip anim/armor_lunarplant.zip anim/armor_lunarplant_husk.zip anim/armor_marble.zip
anim/armor_medium.zip anim/armor_mediumdamager.zip anim/armor_mediumrecharger.zip anim/armor_onemanband.zip
anim/armor_ruins.zip anim/armor_sanity.zip anim/armor_skeleton.zip anim/armor_slurper.zip anim/armor_slurtleshell.zip
anim/armor_sweatervest.zip anim/armor_trunkvest_summer.zip anim/armor_trunkvest_winter.zip anim/armor_voidcloth.zip
anim/armor_wagpunk_01.zip anim/armor_wagpunk_02.zip anim/armor_wagpunk_03.zip anim/armor_wagpunk_04.zip
anim/armor_wagpunk_05.zip anim/armor_wood.zip anim/armor_yoth_knight.zip anim/ash.zip anim/asparagus.zip
anim/atrium_fence.zip anim/atrium_floor.zip anim/atrium_gate.zip anim/atrium_gate_build.zip
anim/atrium_gate_overload_fx.zip anim/atrium_key.zip anim/atrium_light.zip anim/atrium_overgrowth.zip
anim/atrium_rubble.zip anim/atrium_statue.zip anim/attune_fx.zip anim/axe.zip anim/axe_transform_fx.zip
anim/baby_moon_tree.zip anim/backpack.zip anim/balatro_jokers.zip anim/balatro_machine.zip anim/balloon.zip
anim/balloon2.zip anim/balloon_pop.zip anim/balloon_shapes.zip anim/balloon_shapes2.zip anim/balloon_shapes_party.zip
anim/balloon_shapes_speed.zip anim/balloons_empty.zip anim/balloonvest.zip anim/bananabush.zip anim/bandage.zip
anim/bandage_butterfly.zip anim/barnacle.zip anim/barnacle_burr.zip anim/barnacle_plant.zip
anim/barnacle_plant_colour_swaps.zip anim/barnacle_root.zip anim/bat_basic.zip anim/bat_tree_fx.zip anim/batbat.zip
anim/batcave.zip anim/bath_bomb.zip anim/batnose.zip anim/battlesong_container.zip anim/battlesongs.zip
anim/batwing.zip anim/beard.zip anim/beard_monster.zip anim/beard_silk.zip anim/beardhair.zip anim/bearger_actions.zip
anim/bearger_basic.zip anim/bearger_build.zip anim/bearger_fur.zip anim/bearger_ground_fx.zip anim/bearger_mutated.zip
anim/bearger_mutated_actions.zip anim/bearger_mutated_actions_fx.zip anim/bearger_ring_fx.zip anim/bearger_tuft.zip
anim/bearger_yule.zip anim/beargerfur_sack.zip anim/beaver_meter.zip anim/bee.zip anim/bee_angry_build.zip
anim/bee_box.zip anim/bee_box_hermitcrab.zip anim/bee_build.zip anim/bee_guard.zip anim/bee_guard_build.zip
anim/bee_guard_puffy_build.zip anim/bee_mine.zip anim/bee_mine_maxwell.zip anim/bee_poof.zip anim/bee_queen_actions.zip
anim/bee_queen_basic.zip anim/bee_queen_build.zip anim/bee_queen_hive.zip anim/beefalo_actions.zip
anim/beefalo_actions_domestic.zip anim/beefalo_actions_quirky.zip anim/beefalo_baby_build.zip anim/beefalo_basic.zip
anim/beefalo_build.zip anim/beefalo_carrat_idles.zip anim/beefalo_carry.zip anim/beefalo_doll.zip
anim/beefalo_domesticated.zip anim/beefalo_fx.zip anim/beefalo_groomer_item.zip anim/beefalo_personality_docile.zip
anim/beefalo_personality_ornery.zip anim/beefalo_personality_pudgy.zip anim/beefalo_revive.zip
anim/beefalo_shaved_build.zip anim/beefalo_skin_change.zip anim/beefalo_wardrobe.zip anim/beefalo_wool.zip
anim/beefalobrush.zip anim/beehive.zip anim/beeswax.zip anim/bernie.zip anim/bernie_big.zip anim/bernie_build.zip
anim/bernie_fire_fx.zip anim/bernie_fire_fx_lunar_build.zip anim/bernie_fire_fx_shadow_build.zip
anim/bernie_lunar_build.zip anim/bernie_lunar_fx.zip anim/bernie_shadow_build.zip anim/bernie_shadow_fx.zip
anim/berries.zip anim/berries_juicy.zip anim/berrybush.zip anim/berrybush2.zip anim/berrybush2_diseased_build.zip
anim/berrybush_diseased_build.zip anim/berrybush_juicy.zip anim/berrybush_juicy_diseased_build.zip
anim/bigwaterfall.zip anim/bird_bileshoot.zip anim/bird_cage.zip anim/bird_eggs.zip anim/bird_lunar.zip
anim/bird_lunar_build.zip anim/bird_mutant_build.zip anim/bird_mutant_spitter_build.zip anim/bird_puddle.zip
anim/bird_transformation.zip anim/birdtrap.zip anim/bishop.zip anim/bishop_attack.zip anim/bishop_build.zip
anim/bishop_nightmare.zip anim/blackflag.zip anim/bladder.zip anim/blocker.zip anim/blocker_sanity.zip
anim/blocker_sanity_fx.zip anim/bloodpump.zip anim/blow_dart.zip anim/blowdart_lava.zip anim/blowdart_lava2.zip
anim/blueprint.zip anim/blueprint_rare.zip anim/blueprint_sewing_machine_yotb.zip anim/blueprint_sketch.zip
anim/blueprint_tackle.zip anim/boards.zip anim/boarlord.zip anim/boat_anchor.zip anim/boat_ancient.zip
anim/boat_ancient_container.zip anim/boat_ancient_kit.zip anim/boat_ancient_plank_build.zip anim/boat_brokenparts.zip
anim/boat_brokenparts_build.zip anim/boat_bumper.zip anim/boat_bumper_crabking.zip anim/boat_bumper_shell.zip
anim/boat_bumper_yotd.zip anim/boat_cannon.zip anim/boat_grass.zip anim/boat_grass_item.zip anim/boat_ice.zip
anim/boat_leak.zip anim/boat_leak_ancient_build.zip anim/boat_leak_build.zip anim/boat_magnet.zip
anim/boat_magnet_beacon.zip anim/boat_mast2_wip.zip anim/boat_mast_malbatross_build.zip
anim/boat_mast_malbatross_knots_wip.zip anim/boat_mast_malbatross_opens_wip.zip anim/boat_mast_malbatross_wip.zip
anim/boat_meter.zip anim/boat_meter_leak.zip anim/boat_net.zip anim/boat_net_fx.zip anim/boat_otterden.zip
anim/boat_otterden_tuft.zip anim/boat_pirate.zip anim/boat_plank.zip anim/boat_plank_build.zip
anim/boat_plank_grass_build.zip anim/boat_plank_yotd_build.zip anim/boat_pointer_small.zip anim/boat_repair.zip
anim/boat_repair_build.zip anim/boat_repair_kelp.zip anim/boat_repair_kelp_fx.zip anim/boat_repair_tape_build.zip
anim/boat_rotator.zip anim/boat_test.zip anim/boat_water_fx2.zip anim/boat_waterpump.zip anim/boat_wheel.zip
anim/boat_winch.zip anim/boat_yotd.zip anim/boat_yotd_kit.zip anim/boatrace_checkpoint.zip
anim/boatrace_checkpoint_indicator.zip anim/boatrace_checkpoint_ribbon.zip anim/boatrace_seastack.zip
anim/boatrace_seastack_monkey.zip anim/boatrace_start.zip anim/boatrace_start_bobber.zip anim/boatrace_start_flag.zip
anim/bolt_of_cloth.zip anim/bomb_lunarplant.zip anim/bone_shards.zip anim/book_elemental.zip anim/book_fossil.zip
anim/book_fx.zip anim/book_fx_wicker.zip anim/book_maxwell.zip anim/books.zip anim/bookstation.zip anim/boomerang.zip
anim/boomerang_voidcloth.zip anim/bootleg.zip anim/bottle.zip anim/bramblefx.zip anim/brightmare_gestalt.zip
anim/brightmare_gestalt_evolved.zip anim/brightmare_gestalt_head.zip anim/brightmare_gestalt_head_evolved.zip
anim/brightmare_gestalt_trail.zip anim/brilliance_projectile_fx.zip anim/broken_tool.zip anim/bugnet.zip
anim/build_status.zip anim/bulb.zip anim/bulb_plant_double.zip anim/bulb_plant_double_withered_build.zip
anim/bulb_plant_single.zip anim/bulb_plant_single_withered_build.zip anim/bulb_plant_springy.zip
anim/bulb_plant_springy_withered_build.zip anim/bulb_plant_triple.zip anim/bulb_plant_triple_withered_build.zip
anim/bulbin_basic.zip anim/bulbin_emotes.zip anim/bulbin_jump.zip anim/bulbin_spin.zip anim/bulbin_traits.zip
anim/bulbin_whistle.zip anim/bullkelp.zip anim/bullkelp_underwater.zip anim/bundle.zip anim/burntground.zip
anim/butter.zip anim/butterfly_basic.zip anim/butterfly_moon.zip anim/butterfly_wings.zip anim/button.zip
anim/buzzard_basic.zip anim/buzzard_build.zip anim/buzzard_lunar_build.zip anim/buzzard_mutated.zip
anim/buzzard_shadow.zip anim/cactus.zip anim/cactus_flower.zip anim/cactus_meat.zip anim/campfire.zip
anim/campfire_fire.zip anim/canary.zip anim/canary_build.zip anim/candybag.zip anim/cane.zip anim/cane_shadow_fx.zip
anim/cannon_aoe_range.zip anim/cannon_reticule.zip anim/cannonball_rock.zip anim/cannonball_rock_lvl2_build.zip
anim/cannonball_rock_lvl3_build.zip anim/carnival_cannon.zip anim/carnival_cannon_sparkle.zip
anim/carnival_cannon_streamer.zip anim/carnival_confetti.zip anim/carnival_food.zip anim/carnival_gametoken.zip
anim/carnival_host.zip anim/carnival_plaza.zip anim/carnival_plaza_floor.zip anim/carnival_prizebooth.zip
anim/carnival_prizeticket.zip anim/carnival_seedpacket.zip anim/carnival_sparkle.zip anim/carnival_sparkle_bush.zip
anim/carnival_streamer.zip anim/carnival_unwrap.zip anim/carnival_vest_a.zip anim/carnival_vest_b.zip
anim/carnival_vest_c.zip anim/carnivaldecor_banner.zip anim/carnivaldecor_eggride1.zip anim/carnivaldecor_eggride2.zip
anim/carnivaldecor_eggride3.zip anim/carnivaldecor_eggride4.zip anim/carnivaldecor_eggride5.zip
anim/carnivaldecor_eggride6.zip anim/carnivaldecor_lamp.zip anim/carnivaldecor_plant.zip anim/carnivaldecor_statue.zip
anim/carnivaldecor_statue_season2.zip anim/carnivaldecor_statue_season3.zip anim/carnivalgame_feedchicks_bird.zip
anim/carnivalgame_feedchicks_floor.zip anim/carnivalgame_feedchicks_food.zip anim/carnivalgame_feedchicks_station.zip
anim/carnivalgame_golf_hole.zip anim/carnivalgame_golf_mat.zip anim/carnivalgame_golf_props.zip
anim/carnivalgame_golf_shape.zip anim/carnivalgame_golf_sickwormhole.zip anim/carnivalgame_golf_spinplate.zip
anim/carnivalgame_golf_spring.zip anim/carnivalgame_golf_spring_onetime_build.zip anim/carnivalgame_golf_tee.zip
anim/carnivalgame_golf_wall.zip anim/carnivalgame_golf_wall_red.zip anim/carnivalgame_golf_wormhole.zip
anim/carnivalgame_golfball.zip anim/carnivalgame_golfclub.zip anim/carnivalgame_golfgame_kits.zip
anim/carnivalgame_golfgame_turf.zip anim/carnivalgame_golfprop_wallcorner.zip anim/carnivalgame_herding_chick.zip
anim/carnivalgame_herding_floor.zip anim/carnivalgame_herding_station.zip anim/carnivalgame_memory_card.zip
anim/carnivalgame_memory_floor.zip anim/carnivalgame_memory_station.zip anim/carnivalgame_puckdrop_floor.zip
anim/carnivalgame_puckdrop_station.zip anim/carnivalgame_shooting_arrow.zip anim/carnivalgame_shooting_button.zip
anim/carnivalgame_shooting_floor.zip anim/carnivalgame_shooting_projectile.zip anim/carnivalgame_shooting_station.zip
anim/carnivalgame_shooting_target.zip anim/carnivalgame_wheelspin_floor.zip anim/carnivalgame_wheelspin_station.zip
anim/carpentry_blade_moonglass.zip anim/carpentry_station.zip anim/carpentry_station_moonglass_build.zip
anim/carrat_basic.zip anim/carrat_build.zip anim/carrat_exhausted_yotc.zip anim/carrat_shadow_build.zip
anim/carrat_traits_yotc.zip anim/carrat_yotc.zip anim/carrot.zip anim/carrot_spinner.zip anim/cartography_desk.zip
anim/catcoon_actions.zip anim/catcoon_basic.zip anim/catcoon_build.zip anim/catcoon_den.zip anim/catcoon_ticoon.zip
anim/cattoy_mouse.zip anim/cave_banana.zip anim/cave_banana_tree.zip anim/cave_clock.zip anim/cave_entrance.zip
anim/cave_exit.zip anim/cave_exit_lightsource.zip anim/cave_exit_rope.zip anim/cave_ferns.zip
anim/cave_ferns_potted.zip anim/cave_ferns_withered_build.zip anim/cave_hole.zip anim/cave_vent.zip
anim/cave_vent_fx.zip anim/cave_vent_ground.zip anim/cavein_boulder.zip anim/cavein_debris_fx.zip
anim/cavein_dust_fx.zip anim/chalice_swap.zip anim/chandelier_archives.zip anim/chandelier_fire.zip
anim/chandelier_vault.zip anim/chandelier_vault2.zip anim/channel_absorb_fire_fx.zip anim/charcoal.zip
anim/charged_particle.zip anim/charlie_basic.zip anim/charlie_curtains.zip anim/charlie_curtains_yoth.zip
anim/charlie_heckler2.zip anim/charlie_lectern.zip anim/charlie_lectern_ancient.zip anim/charlie_lectern_princess.zip
anim/charlie_lectern_void.zip anim/charlie_lectern_yoth_build.zip anim/charlie_seat.zip anim/charlie_stage.zip
anim/charlie_stage_yoth.zip anim/charlieresidue.zip anim/charliesnap.zip anim/chessmonster_ruins.zip
anim/chesspiece.zip anim/chest_bg.zip anim/chest_mimic.zip anim/chester.zip anim/chester_build.zip
anim/chester_eyebone.zip anim/chester_eyebone_build.zip anim/chester_eyebone_shadow_build.zip
anim/chester_eyebone_snow_build.zip anim/chester_shadow_build.zip anim/chester_snow_build.zip
anim/chestupgrade_stacksize.zip anim/chum_pouch.zip anim/clayhound.zip anim/claywarg.zip anim/clock_transitions.zip
anim/cloud_build.zip anim/clouds_ol.zip anim/coached_fx.zip anim/cointosscast_fx.zip anim/coldfire.zip
anim/coldfire_fire.zip anim/coldfirepit.zip anim/compass.zip anim/compass_bg.zip anim/compass_hud.zip
anim/compass_needle.zip anim/compost.zip anim/compostingbin.zip anim/construction_plans.zip anim/cook_pot.zip
anim/cook_pot_food.zip anim/cook_pot_food10.zip anim/cook_pot_food11.zip anim/cook_pot_food2.zip
anim/cook_pot_food3.zip anim/cook_pot_food4.zip anim/cook_pot_food5.zip anim/cook_pot_food6.zip anim/cook_pot_food7.zip
anim/cook_pot_food8.zip anim/cook_pot_food9.zip anim/cookbook.zip anim/cookbook_newrecipe.zip anim/cookie_crumbs.zip
anim/cookiecutter.zip anim/cookiecutter_build.zip anim/cookiecutter_fx.zip anim/cookiecutter_water.zip
anim/cookiecuttershell.zip anim/cookingrecipecard.zip anim/cookpot_archive.zip anim/coolant.zip anim/coontail.zip
anim/corn.zip anim/costume_blacksmith_body.zip anim/costume_doll_body.zip anim/costume_fool_body.zip
anim/costume_king_body.zip anim/costume_mirror_body.zip anim/costume_princess_body.zip anim/costume_queen_body.zip
anim/costume_tree_body.zip anim/cotl_tabernacle.zip anim/cotl_trinket.zip anim/courier_minimap_indicator.zip
anim/cowbell.zip anim/cowbell_shadow.zip anim/cowbell_shadow_cursefx.zip anim/crab_king_actions.zip
anim/crab_king_basic.zip anim/crab_king_bubble_fx.zip anim/crab_king_build.zip anim/crab_king_claw.zip
anim/crab_king_claw_actions.zip anim/crab_king_claw_build.zip anim/crab_king_claw_shadow_build.zip
anim/crab_king_hole_build.zip anim/crab_king_mortar.zip anim/crab_king_shine.zip anim/crabking_claw_swipe_fx.zip
anim/crabking_mob.zip anim/crabking_mob_knight_build.zip anim/crabking_ring_fx.zip anim/crabking_rockchip.zip
anim/crafting_table.zip anim/crater_pool.zip anim/crater_steam.zip anim/creepy_hands.zip anim/critterlab.zip
anim/crow.zip anim/crow_build.zip anim/crow_kids.zip anim/crow_kids2.zip anim/crystalblast_fx.zip anim/cursed_beads.zip
anim/cursed_fx.zip anim/cutgrass.zip anim/cutless.zip anim/cutreeds.zip anim/cutstone.zip anim/damp_trail.zip
anim/daywalker_build.zip anim/daywalker_buried.zip anim/daywalker_defeat.zip anim/daywalker_hole.zip
anim/daywalker_imprisoned.zip anim/daywalker_phase1.zip anim/daywalker_phase2.zip anim/daywalker_phase3.zip
anim/daywalker_pillar.zip anim/daywalker_swipe_fx.zip anim/deck_of_cards.zip anim/decor_centerpiece.zip
anim/decor_flowervase.zip anim/decor_lamp.zip anim/decor_pictureframe.zip anim/decor_portraitframe.zip
anim/deer_action.zip anim/deer_antler.zip anim/deer_basic.zip anim/deer_build.zip anim/deer_fire_burst.zip
anim/deer_fire_charge.zip anim/deer_fire_circle.zip anim/deer_fire_flakes.zip anim/deer_ice_burst.zip
anim/deer_ice_charge.zip anim/deer_ice_circle.zip anim/deer_ice_flakes.zip anim/deer_ice_fx.zip anim/deer_unshackle.zip
anim/deerclops_actions.zip anim/deerclops_basic.zip anim/deerclops_build.zip anim/deerclops_eyeball.zip
anim/deerclops_icespike.zip anim/deerclops_laser_hit_sparks_fx.zip anim/deerclops_mutated.zip
anim/deerclops_mutated_actions.zip anim/deerclops_yule.zip anim/deerclopseyeball_sentryward.zip anim/desiccant.zip
anim/die.zip anim/diviningrod.zip anim/diviningrod_fx.zip anim/dock_damage.zip anim/dock_kit.zip
anim/dock_woodposts.zip anim/dragon_scales.zip anim/dragonboat_race_pack.zip anim/dragonfly_actions.zip
anim/dragonfly_basic.zip anim/dragonfly_build.zip anim/dragonfly_chest.zip anim/dragonfly_chest_upgraded.zip
anim/dragonfly_fire_build.zip anim/dragonfly_fire_yule_build.zip anim/dragonfly_furnace.zip anim/dragonfly_fx.zip
anim/dragonfly_ground_fx.zip anim/dragonfly_ring_fx.zip anim/dragonfly_yule_build.zip anim/dragonfruit.zip
anim/dragonling_basic.zip anim/dragonling_build.zip anim/dragonling_emotes.zip anim/dragonling_traits.zip
anim/dreadstone.zip anim/driftwood_log.zip anim/driftwood_small1.zip anim/driftwood_small2.zip anim/driftwood_tall.zip
anim/drumstick.zip anim/ds_pig_actions.zip anim/ds_pig_attacks.zip anim/ds_pig_attacks_combo.zip anim/ds_pig_basic.zip
anim/ds_pig_boat_jump.zip anim/ds_pig_elite.zip anim/ds_pig_elite_intro.zip anim/ds_pig_monkey.zip
anim/ds_pig_parasite_death.zip anim/ds_rabbit_basic.zip anim/ds_spider2_caves.zip anim/ds_spider2_caves_boat_jump.zip
anim/ds_spider_basic.zip anim/ds_spider_basic_transformation.zip anim/ds_spider_boat_jump.zip anim/ds_spider_cannon.zip
anim/ds_spider_caves.zip anim/ds_spider_caves_boat_jump.zip anim/ds_spider_moon.zip anim/ds_spider_moon_boat_jump.zip
anim/ds_spider_parasite_death.zip anim/ds_spider_warrior.zip anim/ds_tallbird_basic.zip anim/dst_menu.zip
anim/dst_menu_beefalo.zip anim/dst_menu_beefalo_bg.zip anim/dst_menu_carnival.zip anim/dst_menu_carrat.zip
anim/dst_menu_carrat_bg.zip anim/dst_menu_carrat_swaps.zip anim/dst_menu_charlie.zip anim/dst_menu_charlie2.zip
anim/dst_menu_charlie_halloween.zip anim/dst_menu_dangerous_sea.zip anim/dst_menu_farming.zip
anim/dst_menu_farming_winter.zip anim/dst_menu_feast.zip anim/dst_menu_feast_bg.zip anim/dst_menu_grotto.zip
anim/dst_menu_halloween.zip anim/dst_menu_halloween2.zip anim/dst_menu_halloween3.zip anim/dst_menu_halloween4.zip
anim/dst_menu_inker.zip anim/dst_menu_inker_winter.zip anim/dst_menu_lavaarena_s2.zip anim/dst_menu_lunacy.zip
anim/dst_menu_lunarrifts.zip anim/dst_menu_meta2.zip anim/dst_menu_meta2_cotl.zip anim/dst_menu_meta3.zip
anim/dst_menu_meta5.zip anim/dst_menu_meta6.zip anim/dst_menu_minigolf_carnival.zip anim/dst_menu_moonstorm.zip
anim/dst_menu_moonstorm_background.zip anim/dst_menu_moonstorm_foreground.zip anim/dst_menu_moonstorm_wagstaff.zip
anim/dst_menu_moonstorm_wrench.zip anim/dst_menu_pig_bg.zip anim/dst_menu_pigs.zip anim/dst_menu_pirates.zip
anim/dst_menu_rift2.zip anim/dst_menu_rift3.zip anim/dst_menu_rift3_bg.zip anim/dst_menu_rift4.zip
anim/dst_menu_rift5.zip anim/dst_menu_rift6.zip anim/dst_menu_rift7.zip anim/dst_menu_riftsqol.zip
anim/dst_menu_rot2.zip anim/dst_menu_shesells.zip anim/dst_menu_terraria.zip anim/dst_menu_v2.zip
anim/dst_menu_v2_bg.zip anim/dst_menu_walter.zip anim/dst_menu_wanda.zip anim/dst_menu_warly.zip
anim/dst_menu_waterlogged.zip anim/dst_menu_wathgrithr.zip anim/dst_menu_waxwell.zip anim/dst_menu_webber.zip
anim/dst_menu_webber_carnival.zip anim/dst_menu_wendy.zip anim/dst_menu_wes.zip anim/dst_menu_wes2.zip
anim/dst_menu_wickerbottom.zip anim/dst_menu_willow.zip anim/dst_menu_wilson.zip anim/dst_menu_winona.zip
anim/dst_menu_winona_wurt.zip anim/dst_menu_winona_wurt_carnival_foreground.zip anim/dst_menu_winter2024.zip
anim/dst_menu_winter2025.zip anim/dst_menu_wolfgang.zip anim/dst_menu_woodie.zip anim/dst_menu_wormwood.zip
anim/dst_menu_wortox.zip anim/dst_menu_wurt.zip anim/dst_menu_wx.zip anim/dst_menu_yot_catcoon.zip
anim/dst_menu_yotd.zip anim/dst_menu_yoth.zip anim/dst_menu_yotr.zip anim/dst_menu_yots.zip anim/dst_menu_yotv.zip
anim/dumbbell.zip anim/dumbbell_bluegem.zip anim/dumbbell_gem.zip anim/dumbbell_golden.zip anim/dumbbell_heat.zip
anim/dumbbell_heat1.zip anim/dumbbell_heat2.zip anim/dumbbell_heat3.zip anim/dumbbell_heat4.zip anim/dumbbell_heat5.zip
anim/dumbbell_marble.zip anim/dumbbell_redgem.zip anim/durian.zip anim/dustmoth.zip anim/dustmothden.zip anim/eel.zip
anim/eel01.zip anim/eets_basic.zip anim/eets_emotes.zip anim/eets_jump.zip anim/eets_traits.zip anim/effigy_button.zip
anim/effigy_topper.zip anim/eggplant.zip anim/elec_charged_fx.zip anim/elec_hit_fx.zip anim/elec_immune_fx.zip
anim/elec_lunge_fx.zip anim/elixir_container.zip anim/emote_fx.zip anim/erode_ash.zip anim/evergreen_living_wood.zip
anim/evergreen_living_wood_growable.zip anim/evergreen_new.zip anim/evergreen_new_2.zip anim/evergreen_short_normal.zip
anim/evergreen_tall_old.zip anim/explode.zip anim/eye_shield.zip anim/eyeball_turret.zip anim/eyeball_turret_attack.zip
anim/eyeball_turret_base.zip anim/eyeball_turret_object.zip anim/eyeofterror_action.zip anim/eyeofterror_basic.zip
anim/eyeofterror_mini_actions.zip anim/eyeofterror_mini_basic.zip anim/eyeofterror_mini_emotes.zip
anim/eyeofterror_mini_mob_build.zip anim/eyeofterror_mini_traits.zip anim/eyeofterror_portal.zip
anim/eyeofterror_twin1_build.zip anim/eyeofterror_twin2_build.zip anim/eyeplant.zip anim/eyeplant_bulb.zip
anim/eyeplant_trap.zip anim/eyes_darkness.zip anim/falling_swish.zip anim/fan.zip anim/fan_wheel.zip
anim/farm_decor.zip anim/farm_plant_asparagus.zip anim/farm_plant_carrot.zip anim/farm_plant_corn_build.zip
anim/farm_plant_dragonfruit_build.zip anim/farm_plant_durian_build.zip anim/farm_plant_eggplant_build.zip
anim/farm_plant_garlic.zip anim/farm_plant_happiness.zip anim/farm_plant_onion_build.zip anim/farm_plant_pepper.zip
anim/farm_plant_pomegranate_build.zip anim/farm_plant_potato.zip anim/farm_plant_pumpkin.zip anim/farm_plant_seeds.zip
anim/farm_plant_tomato.zip anim/farm_plant_watermelon_build.zip anim/farm_plow.zip anim/farm_soil.zip
anim/farm_soil_debris.zip anim/farm_soil_moisture.zip anim/farmplot.zip anim/feather_canary.zip anim/feather_crow.zip
anim/feather_pencil.zip anim/feather_robin.zip anim/feather_robin_winter.zip anim/fence.zip
anim/fence_carnival_golf.zip anim/fence_electric.zip anim/fence_electric_field_fx.zip anim/fence_gate.zip
anim/fence_gate_thin.zip anim/fence_junk.zip anim/fence_junk_build1.zip anim/fence_junk_build2.zip
anim/fence_junk_build3.zip anim/fence_rotator.zip anim/fence_rotator_fx.zip anim/fence_thin.zip
anim/fence_thin_carnival_golf.zip anim/fence_thin_junk.zip anim/fertilizer.zip anim/fig.zip anim/fire.zip
anim/fire_fail_fx.zip anim/fire_geyser_fx.zip anim/fire_large_character.zip anim/fire_over.zip anim/fireball_2_fx.zip
anim/fireballstaff.zip anim/firecrackers.zip anim/firefighter.zip anim/firefighter_glow.zip anim/firefighter_meter.zip
anim/firefighter_placement.zip anim/firefighter_projectile.zip anim/fireflies.zip anim/firenettles.zip anim/firepen.zip
anim/firepit.zip anim/fish.zip anim/fish01.zip anim/fish_box.zip anim/fish_chum.zip anim/fishbones.zip
anim/fishingrod.zip anim/fishingrod_ocean.zip anim/fishmeat.zip anim/fishmeat_small.zip anim/fissure_grottowar.zip
anim/fissure_grottowarfx.zip anim/flameball_fx.zip anim/flamethrow_fx.zip anim/flare.zip anim/flare_large.zip
anim/flare_water.zip anim/flies.zip anim/flint.zip anim/float_fx.zip anim/floating_items.zip anim/floatinglantern.zip
anim/flotationcushion.zip anim/flotsam.zip anim/flotsam_heavy.zip anim/flotsam_pickable.zip anim/flower_petals.zip
anim/flower_petals_evil.zip anim/flowers.zip anim/flowers_evil.zip anim/foliage.zip anim/food_winters_feast_2019.zip
anim/forcefield.zip anim/forest_ferns.zip anim/forest_glowberry.zip anim/forgetmelots.zip anim/fossil_piece.zip
anim/fossil_spike.zip anim/fossil_spike2.zip anim/fossil_stalker.zip anim/fossilized.zip anim/frame_bg.zip
anim/frames_comp.zip anim/frenzy_fx.zip anim/frog.zip anim/frog_legs.zip anim/froglunar.zip anim/froglunar_build.zip
anim/frozen.zip anim/frozen_shatter.zip anim/fruit_dragon.zip anim/fruit_dragon_build.zip
anim/fruit_dragon_ripe_build.zip anim/fruitfly.zip anim/fruitfly_evil.zip anim/fruitfly_evil_minion.zip
anim/fruitfly_good.zip anim/fruitflyfruit.zip anim/fumaroleaxe.zip anim/fumarolehammer.zip anim/fumarolehoe.zip
anim/fumarolepickaxe.zip anim/fumaroleshovel.zip anim/fused_shadeling.zip anim/fused_shadeling_bomb.zip
anim/fx_boat_crackle.zip anim/fx_boat_pop.zip anim/fx_book_bees.zip anim/fx_book_birds.zip anim/fx_book_fire.zip
anim/fx_book_fish.zip anim/fx_book_light.zip anim/fx_book_light_upgraded.zip anim/fx_book_moon.zip
anim/fx_book_rain.zip anim/fx_book_research_station.zip anim/fx_book_sleep.zip anim/fx_book_temperature.zip
anim/fx_book_waxwell.zip anim/fx_book_web.zip anim/fx_books.zip anim/fx_dock_crackleandpop.zip
anim/fx_ice_crackleandpop.zip anim/fx_plant_spray.zip anim/fx_portal_items.zip anim/fx_wathgrithr_buff.zip
anim/fx_wolfgang.zip anim/garlic.zip anim/gears.zip anim/gelblob.zip anim/gelblob_storage.zip anim/gems.zip
anim/generating_cave.zip anim/generating_forest.zip anim/generating_world.zip anim/gestalt_cage.zip
anim/ghost_abigail.zip anim/ghost_abigail_build.zip anim/ghost_abigail_commands.zip anim/ghost_abigail_gestalt.zip
anim/ghost_abigail_gestalt_build.zip anim/ghost_abigail_human.zip anim/ghost_abigail_resurrect.zip
anim/ghost_abigail_shadow_build.zip anim/ghost_build.zip anim/ghost_kid.zip anim/ghost_wathgrithr_build.zip
anim/ghost_waxwell_build.zip anim/ghost_webber_build.zip anim/ghost_wendy_build.zip anim/ghost_wendy_resurrect.zip
anim/ghost_werebeaver_build.zip anim/ghost_wes_build.zip anim/ghost_wickerbottom_build.zip anim/ghost_willow_build.zip
anim/ghost_wilson_build.zip anim/ghost_winona_build.zip anim/ghost_wolfgang_build.zip anim/ghost_woodie_build.zip
anim/ghost_wx78_build.zip anim/ghostflower.zip anim/ghostly_elixirs.zip anim/gift.zip anim/gingerbread_house1.zip
anim/gingerbread_house2.zip anim/gingerbread_house3.zip anim/gingerbread_house4.zip anim/gingerbread_pigman.zip
anim/glass_mining_fx.zip anim/glassaxe.zip anim/glasscutter.zip anim/glomling_basic.zip anim/glomling_build.zip
anim/glomling_emotes.zip anim/glomling_traits.zip anim/glommer.zip anim/glommer_flower.zip anim/glommer_fuel.zip
anim/glommer_statue.zip anim/glommer_swap_flower.zip anim/glommer_wings.zip anim/gnarwail.zip anim/gnarwail_build.zip
anim/gnarwail_horn.zip anim/gnarwail_water_shadow.zip anim/goatmilk.zip anim/gold_nugget.zip anim/goldenaxe.zip
anim/goldenhoe.zip anim/goldenpickaxe.zip anim/goldenpitchfork.zip anim/goldenshovel.zip anim/golfclub_reticule.zip
anim/goo.zip anim/goo_icing.zip anim/gooball_fx.zip anim/goose_feather.zip anim/goosemoose_actions.zip
anim/goosemoose_basic.zip anim/goosemoose_build.zip anim/goosemoose_nest.zip anim/goosemoose_nest_fx.zip
anim/goosemoose_yule_build.zip anim/grass.zip anim/grass1.zip anim/grass_diseased_build.zip anim/grass_gator.zip
anim/grass_gator_actions.zip anim/grass_gator_actions_water.zip anim/grass_gator_basic.zip
anim/grass_gator_basic_water.zip anim/grassgecko.zip anim/grassgecko_disease.zip anim/gravestones.zip anim/graveurn.zip
anim/gridicecrack.zip anim/gridplacer.zip anim/grotto_mushgnome.zip anim/ground_chunks_breaking.zip
anim/groundcrystal_growth.zip anim/guano.zip anim/gunpowder.zip anim/halloween_embers.zip
anim/halloween_embers_cold.zip anim/halloween_ornaments.zip anim/halloween_potion_moon.zip anim/halloween_potions.zip
anim/halloweencandy.zip anim/ham_bat.zip anim/hammer.zip anim/hammer_mjolnir.zip anim/hareball.zip
anim/hat_alterguardian.zip anim/hat_alterguardian_equipped.zip anim/hat_alterguardianupgraded.zip anim/hat_antlion.zip
anim/hat_balloon.zip anim/hat_batnose.zip anim/hat_bee.zip anim/hat_beefalo.zip anim/hat_blue_mushroom.zip
anim/hat_bush.zip anim/hat_catcoon.zip anim/hat_cookiecutter.zip anim/hat_crowndamager.zip anim/hat_desert.zip
anim/hat_dragonbody.zip anim/hat_dragonhead.zip anim/hat_dragontail.zip anim/hat_dreadstone.zip anim/hat_earmuffs.zip
anim/hat_eyebrella.zip anim/hat_eyecirclet.zip anim/hat_eyemask.zip anim/hat_feather.zip anim/hat_feathercrown.zip
anim/hat_flower.zip anim/hat_football.zip anim/hat_ghostflower.zip anim/hat_goggles.zip anim/hat_gogglesnormal.zip
anim/hat_green_mushroom.zip anim/hat_healingflower.zip anim/hat_healinggarland.zip anim/hat_hive.zip anim/hat_ice.zip
anim/hat_inspectacles.zip anim/hat_kelp.zip anim/hat_lightdamager.zip anim/hat_lunarplant.zip
anim/hat_mask_ancient_architect.zip anim/hat_mask_ancient_handmaid.zip anim/hat_mask_ancient_mason.zip
anim/hat_mask_blacksmith.zip anim/hat_mask_doll.zip anim/hat_mask_dollbroken.zip anim/hat_mask_dollrepaired.zip
anim/hat_mask_fool.zip anim/hat_mask_halfwit.zip anim/hat_mask_king.zip anim/hat_mask_mirror.zip
anim/hat_mask_princess.zip anim/hat_mask_queen.zip anim/hat_mask_sage.zip anim/hat_mask_toady.zip
anim/hat_mask_tree.zip anim/hat_merm.zip anim/hat_mermarmor.zip anim/hat_mermarmorupgraded.zip anim/hat_miner.zip
anim/hat_mole.zip anim/hat_monkey_medium.zip anim/hat_monkey_small.zip anim/hat_moon_mushroom.zip
anim/hat_moonstorm_goggles.zip anim/hat_nightcap.zip anim/hat_nutrientsgoggles.zip anim/hat_plantregistry.zip
anim/hat_polly_rogers.zip anim/hat_pumpkin.zip anim/hat_rabbit.zip anim/hat_rain.zip anim/hat_recharger.zip
anim/hat_red_mushroom.zip anim/hat_roseglasses.zip anim/hat_ruins.zip anim/hat_salty_dog.zip anim/hat_scrap.zip
anim/hat_scrap_monocle.zip anim/hat_shadow_thrall_parasite.zip anim/hat_skeleton.zip anim/hat_slurper.zip
anim/hat_slurtle.zip anim/hat_spider.zip anim/hat_straw.zip anim/hat_strongdamager.zip anim/hat_tiaraflowerpetals.zip
anim/hat_top.zip anim/hat_voidcloth.zip anim/hat_wagpunk.zip anim/hat_wagpunk_02.zip anim/hat_wagpunk_03.zip
anim/hat_wagpunk_04.zip anim/hat_wagpunk_05.zip anim/hat_walrus.zip anim/hat_walter.zip anim/hat_watermelon.zip
anim/hat_wathgrithr.zip anim/hat_wathgrithr_improved.zip anim/hat_winter.zip anim/hat_woodcarved.zip
anim/hat_yoth_knight.zip anim/healing_cream.zip anim/healing_flower.zip anim/healingsalve_acid.zip
anim/healingsalve_fumarole.zip anim/healingstaff.zip anim/health.zip anim/health_effigy.zip anim/heat_rock.zip
anim/hedgehound_bush.zip anim/hermit_bundle.zip anim/hermit_chair_rocking.zip anim/hermit_pearl.zip
anim/hermitcrab_build.zip anim/hermitcrab_fx.zip anim/hermitcrab_home.zip anim/hermitcrab_lightpost.zip
anim/hermitcrab_relocation_kit.zip anim/hermitcrab_shell.zip anim/hermitcrab_tea.zip anim/hermitcrab_teashop.zip
anim/hermitcrabtea.zip anim/hermithotspring.zip anim/hermithouse_laundry_shorts.zip anim/hermithouse_laundry_socks.zip
anim/hermithouse_ornament_shell.zip anim/honey.zip anim/honey_splash.zip anim/honey_trail.zip anim/honeycomb.zip
anim/horn.zip anim/horn_rhino.zip anim/horrorfuel.zip anim/horseshoe.zip anim/hound.zip anim/hound_base.zip
anim/hound_basic.zip anim/hound_basic_transformation.zip anim/hound_basic_water.zip anim/hound_hedge_action.zip
anim/hound_hedge_action_water.zip anim/hound_hedge_ocean.zip anim/hound_ice.zip anim/hound_ice_ocean.zip
anim/hound_mutated.zip anim/hound_ocean.zip anim/hound_red.zip anim/hound_red_ocean.zip anim/hound_warglet.zip
anim/hounds_tooth.zip anim/hounds_tooth_water.zip anim/houndwhistle.zip anim/houndwhistle_water.zip anim/hunger.zip
anim/hunger_health_pulse.zip anim/hutch.zip anim/hutch_build.zip anim/hutch_fishbowl.zip anim/hutch_lightfx_base.zip
anim/hutch_musicbox_build.zip anim/hutch_pufferfish_build.zip anim/ice.zip anim/ice_boulder.zip anim/ice_box.zip
anim/ice_debris.zip anim/ice_puddle.zip anim/ice_splash.zip anim/icebox_open_fx.zip anim/icefishing_hole.zip
anim/igloo_track.zip anim/impact.zip anim/ink_over.zip anim/inspectacles.zip anim/inspectacles_over.zip
anim/inspectaclesbox.zip anim/inspectaclesbox2_build.zip anim/inventory_fx_absorbwater.zip
anim/inventory_fx_acidsizzle.zip anim/inventory_fx_buff_panflute.zip anim/inventory_fx_luck.zip
anim/inventory_fx_shadow.zip anim/ipecacsyrup.zip anim/item_mimic_reveal.zip anim/joystick.zip anim/kelp.zip
anim/kiki_basic.zip anim/kiki_nightmare_skin.zip anim/kitcoon_basic.zip anim/kitcoon_bg.zip
anim/kitcoon_deciduous_build.zip anim/kitcoon_desert_build.zip anim/kitcoon_emotes.zip anim/kitcoon_food.zip
anim/kitcoon_forest_build.zip anim/kitcoon_fx.zip anim/kitcoon_grass_build.zip anim/kitcoon_jump.zip
anim/kitcoon_marsh_build.zip anim/kitcoon_moon_build.zip anim/kitcoon_nametag.zip anim/kitcoon_poop.zip
anim/kitcoon_pouch.zip anim/kitcoon_rocky_build.zip anim/kitcoon_savanna_build.zip anim/kitcoon_traits.zip
anim/kitcoon_yot_build.zip anim/kitcoondecor1.zip anim/kitcoondecor2.zip anim/kitcoonden.zip anim/kittington_basic.zip
anim/kittington_build.zip anim/kittington_emotes.zip anim/kittington_jump.zip anim/kittington_traits.zip
anim/klaus_actions.zip anim/klaus_bag.zip anim/klaus_basic.zip anim/klaus_build.zip anim/kleipoints.zip anim/knight.zip
anim/knight_build.zip anim/knight_nightmare.zip anim/knight_yoth_build.zip anim/knight_yoth_conquest_build.zip
anim/knight_yoth_death_build.zip anim/knight_yoth_famine_build.zip anim/koalefant_actions.zip anim/koalefant_basic.zip
anim/koalefant_build.zip anim/koalefant_summer_build.zip anim/koalefant_tracks.zip anim/koalefant_winter_build.zip
anim/koalephant_trunk.zip anim/krampus_basic.zip anim/krampus_build.zip anim/lantern.zip anim/lava_tile.zip
anim/lavaarena_arcane_orb.zip anim/lavaarena_attack_buff_effect.zip anim/lavaarena_attack_buff_effect2.zip
anim/lavaarena_banner.zip anim/lavaarena_battlestandard.zip anim/lavaarena_battlestandard_attack_build.zip
anim/lavaarena_battlestandard_heal_build.zip anim/lavaarena_beetletaur.zip anim/lavaarena_beetletaur_actions.zip
anim/lavaarena_beetletaur_basic.zip anim/lavaarena_beetletaur_block.zip anim/lavaarena_beetletaur_break.zip
anim/lavaarena_beetletaur_fx.zip anim/lavaarena_blowdart_attacks.zip anim/lavaarena_boaraudience1.zip
anim/lavaarena_boaraudience1_build_1.zip anim/lavaarena_boaraudience1_build_2.zip
anim/lavaarena_boaraudience1_build_3.zip anim/lavaarena_boarlord_dialogue.zip anim/lavaarena_boaron_basic.zip
anim/lavaarena_boarrior_basic.zip anim/lavaarena_boarrior_fx.zip anim/lavaarena_creature_teleport.zip
anim/lavaarena_creature_teleport_smoke_fx.zip anim/lavaarena_decor.zip anim/lavaarena_elemental_basic.zip
anim/lavaarena_ember_particles_fx.zip anim/lavaarena_fire_fx.zip anim/lavaarena_firebomb.zip
anim/lavaarena_firestaff_meteor.zip anim/lavaarena_floorgrate.zip anim/lavaarena_hammer_attack_fx.zip
anim/lavaarena_heal_flowers_fx.zip anim/lavaarena_heal_projectile.zip anim/lavaarena_health.zip
anim/lavaarena_hit_sparks_fx.zip anim/lavaarena_hits_splash.zip anim/lavaarena_hits_variety.zip
anim/lavaarena_item_pickup_fx.zip anim/lavaarena_keyhole.zip anim/lavaarena_lucy.zip anim/lavaarena_partyhealth.zip
anim/lavaarena_peghook_basic.zip anim/lavaarena_pethealth.zip anim/lavaarena_player_revive_fx.zip
anim/lavaarena_player_teleport.zip anim/lavaarena_portal.zip anim/lavaarena_portal_fx.zip
anim/lavaarena_rhino_buff_effect.zip anim/lavaarena_rhinodrill_basic.zip anim/lavaarena_rhinodrill_clothed_b_build.zip
anim/lavaarena_rhinodrill_damaged.zip anim/lavaarena_shadow_lunge.zip anim/lavaarena_shadow_lunge_fx.zip
anim/lavaarena_snapper_basic.zip anim/lavaarena_spawndecor.zip anim/lavaarena_spawner.zip
anim/lavaarena_staff_smoke_fx.zip anim/lavaarena_sunder_armor.zip anim/lavaarena_trails_basic.zip
anim/lavaarena_turtillus_basic.zip anim/lavaarena_wrestling_sparks.zip anim/lavae.zip anim/lavae_cocoon.zip
anim/lavae_egg.zip anim/lavae_egg_tooth.zip anim/lavae_move_fx.zip anim/leaves_canopy.zip anim/leif_actions.zip
anim/leif_attacks.zip anim/leif_build.zip anim/leif_idles.zip anim/leif_idol.zip anim/leif_lumpy_build.zip
anim/leif_walking.zip anim/lifepen.zip anim/lightcrab.zip anim/lighter.zip anim/lightflier.zip anim/lightning.zip
anim/lightning_goat_actions.zip anim/lightning_goat_basic.zip anim/lightning_goat_build.zip
anim/lightning_goat_horn.zip anim/lightning_goat_shocked_build.zip anim/lightning_rod.zip anim/lightning_rod_fx.zip
anim/lightrays.zip anim/livinglog.zip anim/livingtree_root.zip anim/lobster.zip anim/lobster_den.zip
anim/lobster_den_build.zip anim/lobster_den_moonglass_build.zip anim/lobster_moonglass.zip anim/lobster_sheller.zip
anim/lobster_water.zip anim/log.zip anim/lucy_axe.zip anim/lunar_flame.zip anim/lunar_forge.zip
anim/lunar_goop_trail.zip anim/lunar_grazer.zip anim/lunar_rift_crystals.zip anim/lunar_rift_portal.zip
anim/lunar_rift_portal_small.zip anim/lunar_seed.zip anim/lunar_transformation.zip anim/lunarhaildrop.zip
anim/lunarmoth_basic.zip anim/lunarmoth_build.zip anim/lunarmoth_emotes.zip anim/lunarmoth_traits.zip
anim/lunarplant_husk.zip anim/lunarplant_kit.zip anim/lunarthrall_plant_back.zip anim/lunarthrall_plant_front.zip
anim/lunarthrall_plant_gestalt.zip anim/lunarthrall_plant_vine.zip anim/lunarthrall_plant_vine_big.zip
anim/madscience_lab.zip anim/magician_chest.zip anim/main_menu1.zip anim/malbatross_actions.zip
anim/malbatross_basic.zip anim/malbatross_beak.zip anim/malbatross_build.zip anim/malbatross_feather.zip
anim/malbatross_feathered_weave.zip anim/malbatross_ripple.zip anim/mandrake.zip anim/manrabbit_actions.zip
anim/manrabbit_attacks.zip anim/manrabbit_basic.zip anim/manrabbit_beard_actions.zip anim/manrabbit_beard_basic.zip
anim/manrabbit_beard_build.zip anim/manrabbit_boat_jump.zip anim/manrabbit_build.zip anim/manrabbit_enforcer_build.zip
anim/manrabbit_parasite_death.zip anim/manrabbit_tail.zip anim/mapscroll.zip anim/mapscroll_cave.zip anim/marble.zip
anim/marble_pillar.zip anim/marble_trees.zip anim/marblebean.zip anim/marbleshrub.zip anim/marbleshrub_build.zip
anim/marionette_fx.zip anim/marsh_bush.zip anim/marsh_plant.zip anim/marsh_tile.zip anim/mastupgrade_lamp.zip
anim/mastupgrade_lightningrod.zip anim/mastupgrade_lightningrod_fx.zip anim/max_fx.zip anim/meat.zip
anim/meat_human.zip anim/meat_monster.zip anim/meat_rack.zip anim/meat_rack_food.zip anim/meat_rack_food_petals.zip
anim/meat_rack_food_tot.zip anim/meat_rack_multi.zip anim/meat_small.zip anim/meatrack_hermit.zip
anim/meatrack_hermit_multi.zip anim/merm_actions.zip anim/merm_actions_skills.zip anim/merm_armory.zip
anim/merm_build.zip anim/merm_guard_build.zip anim/merm_guard_lunar_build.zip anim/merm_guard_lunar_eye_build.zip
anim/merm_guard_shadow_build.zip anim/merm_guard_small_build.zip anim/merm_guard_small_lunar_build.zip
anim/merm_guard_small_lunar_eye_build.zip anim/merm_guard_small_shadow_build.zip anim/merm_guard_tower.zip
anim/merm_guard_transformation.zip anim/merm_head.zip anim/merm_house.zip anim/merm_king.zip anim/merm_king_carpet.zip
anim/merm_king_carpet_construction.zip anim/merm_king_splash.zip anim/merm_lunar_build.zip
anim/merm_lunar_eye_build.zip anim/merm_lunar_fx.zip anim/merm_lunar_spike_fx.zip anim/merm_shadow_build.zip
anim/merm_shadow_fx.zip anim/merm_spawn_fx.zip anim/merm_splash.zip anim/merm_toolshed.zip anim/merm_trader1_build.zip
anim/merm_trader2_build.zip anim/merm_transformation.zip anim/mermhouse_crafted.zip anim/mermkingswaps.zip
anim/mermtool.zip anim/mermtool_upgraded.zip anim/meteor.zip anim/meteor_shadow.zip anim/miasma_over.zip
anim/mighty_gym.zip anim/milkywhites.zip anim/mind_control_overlay.zip anim/minifan.zip anim/minigametile.zip
anim/mining_crystal_fx.zip anim/mining_fx.zip anim/mining_ice_fx.zip anim/missile_fx.zip anim/mite_cave.zip
anim/mite_gland.zip anim/mod_player_build.zip anim/mole_basic.zip anim/mole_build.zip anim/mole_move_fx.zip
anim/molebat.zip anim/molebathill.zip anim/monkey_barrel.zip anim/monkey_change_fx.zip anim/monkey_island_portal.zip
anim/monkey_island_portal_fx.zip anim/monkey_projectile.zip anim/monkey_queen.zip anim/monkey_small.zip
anim/monkeyhut.zip anim/monkeymen_build.zip anim/moon_altar.zip anim/moon_altar_break.zip anim/moon_altar_claw.zip
anim/moon_altar_claw_break.zip anim/moon_altar_crown.zip anim/moon_altar_crown_break.zip anim/moon_altar_link_fx.zip
anim/moon_altar_pieces.zip anim/moon_cap.zip anim/moon_device.zip anim/moon_device_break.zip anim/moon_fissure.zip
anim/moon_fissure_fx.zip anim/moon_geyser.zip anim/moon_phases.zip anim/moon_phases_clock.zip
anim/moon_phases_clock_alter.zip anim/moon_tea_fx.zip anim/moon_tree.zip anim/moon_tree_petal.zip
anim/moonalter_phases.zip anim/moonbase.zip anim/moonbase_fx.zip anim/moonbutterfly_wings.zip anim/moondial.zip
anim/moondial_build.zip anim/moondial_waning_build.zip anim/mooneyes.zip anim/moonglass.zip
anim/moonglass_bigwaterfall.zip anim/moonglass_bigwaterfall_steam.zip anim/moonglass_charged.zip
anim/moonglass_charged_tile.zip anim/moonglass_rock.zip anim/moonglass_rock2.zip anim/moonglass_rock3.zip
anim/moonglass_rock4.zip anim/moonglasspool_tile.zip anim/moonrock_idol.zip anim/moonrock_nugget.zip
anim/moonrock_pieces.zip anim/moonrock_seed.zip anim/moonrock_shell.zip anim/moonstorm_groundlight.zip
anim/moonstorm_lightningstrike.zip anim/moonstorm_over.zip anim/moonstorm_over_static.zip anim/mosquito.zip
anim/mosquitobomb.zip anim/mosquitofertilizer.zip anim/mosquitomermsalve.zip anim/mosquitomusk.zip
anim/mossling_actions.zip anim/mossling_angry_build.zip anim/mossling_basic.zip anim/mossling_build.zip
anim/mossling_spin_fx.zip anim/mossling_yule_angry_build.zip anim/mossling_yule_build.zip
anim/mount_cointosscast_fx.zip anim/mudsplash.zip anim/multitool_axe_pickaxe.zip anim/mushroom_farm.zip
anim/mushroom_farm_blue_build.zip anim/mushroom_farm_green_build.zip anim/mushroom_farm_moon_build.zip
anim/mushroom_farm_red_build.zip anim/mushroom_light.zip anim/mushroom_light2.zip anim/mushroom_spore.zip
anim/mushroom_spore_blue.zip anim/mushroom_spore_moon.zip anim/mushroom_spore_red.zip anim/mushroom_tree_med.zip
anim/mushroom_tree_med_bloom.zip anim/mushroom_tree_small.zip anim/mushroom_tree_small_bloom.zip
anim/mushroom_tree_tall.zip anim/mushroom_tree_tall_bloom.zip anim/mushroom_tree_webbed.zip anim/mushroombomb.zip
anim/mushroombomb_base.zip anim/mushroombomb_dark_build.zip anim/mushrooms.zip anim/mushroomsprout.zip
anim/mushroomsprout_dark_upg_build.zip anim/mushroomsprout_upg_build.zip anim/mutate_fx.zip anim/mutated_crow.zip
anim/mutated_robin.zip anim/mutatedmushroom_tree_build.zip anim/nesting_ground.zip anim/nightmare_axe.zip
anim/nightmare_crack_ruins.zip anim/nightmare_crack_ruins_fx.zip anim/nightmare_crack_upper.zip
anim/nightmare_crack_upper_fx.zip anim/nightmare_timepiece.zip anim/nightmare_torch.zip anim/nightmarefuel.zip
anim/nightmaregrowth.zip anim/nightmaresword.zip anim/nightstick.zip anim/nightvision_fruit_over.zip anim/nitre.zip
anim/nitre_smoke_dense_fx.zip anim/nitre_smoke_fx.zip anim/nonslipgrit.zip anim/nutrients_overlay.zip anim/oar.zip
anim/oar_driftwood.zip anim/oar_monkey.zip anim/oasis_cactus.zip anim/oasis_tile.zip anim/ocean_trawler.zip
anim/oceanfish_medium.zip anim/oceanfish_medium_1.zip anim/oceanfish_medium_2.zip anim/oceanfish_medium_3.zip
anim/oceanfish_medium_4.zip anim/oceanfish_medium_5.zip anim/oceanfish_medium_6.zip anim/oceanfish_medium_7.zip
anim/oceanfish_medium_8.zip anim/oceanfish_medium_9.zip anim/oceanfish_small.zip anim/oceanfish_small_1.zip
anim/oceanfish_small_2.zip anim/oceanfish_small_3.zip anim/oceanfish_small_4.zip anim/oceanfish_small_5.zip
anim/oceanfish_small_6.zip anim/oceanfish_small_7.zip anim/oceanfish_small_8.zip anim/oceanfish_small_9.zip
anim/oceanfish_small_sprinkler.zip anim/oceanfishing_bobber_ball.zip anim/oceanfishing_bobber_ball_build.zip
anim/oceanfishing_bobber_plug_build.zip anim/oceanfishing_bobber_sporty_build.zip
anim/oceanfishing_bobber_twig_build.zip anim/oceanfishing_hook.zip anim/oceanfishing_lure_hermit.zip
anim/oceanfishing_lure_mis.zip anim/oceanfishing_lure_spinner.zip anim/oceanfishing_lure_spoon.zip
anim/oceanfishingbobber_canary_build.zip anim/oceanfishingbobber_crow_build.zip anim/oceanfishingbobber_goose_build.zip
anim/oceanfishingbobber_malbatross_build.zip anim/oceanfishingbobber_robin_build.zip
anim/oceanfishingbobber_robin_winter_build.zip anim/oceanice_damage.zip anim/oceantree_leaf_fx.zip
anim/oceantree_normal.zip anim/oceantree_pillar.zip anim/oceantree_pillar_build1.zip anim/oceantree_pillar_build2.zip
anim/oceantree_pillar_leaves.zip anim/oceantree_pillar_small.zip anim/oceantree_pillar_small_build1.zip
anim/oceantree_pillar_small_build2.zip anim/oceantree_short.zip anim/oceantree_tall.zip
anim/oceantree_tall_jammed_build.zip anim/oceantreenut.zip anim/oceanvine.zip anim/oceanvine_cocoon.zip
anim/offering_pot.zip anim/offering_pot_upgraded_build.zip anim/onion.zip anim/otter_basic.zip
anim/otter_basic_water.zip anim/otter_build.zip anim/otter_den.zip anim/paddle_over.zip anim/palmcone_build.zip
anim/palmcone_leaf_fx_normal.zip anim/palmcone_leaf_fx_short.zip anim/palmcone_leaf_fx_tall.zip
anim/palmcone_normal.zip anim/palmcone_scale.zip anim/palmcone_seed.zip anim/palmcone_short.zip anim/palmcone_tall.zip
anim/pan_flute.zip anim/pandoras_chest.zip anim/pandoras_chest_large.zip anim/papyrus.zip anim/parasol.zip
anim/penguin.zip anim/penguin_build.zip anim/penguin_ice.zip anim/penguin_mutated_build.zip
anim/penguin_transformation.zip anim/pepper.zip anim/perd.zip anim/perd_basic.zip anim/perdling_basic.zip
anim/perdling_build.zip anim/perdling_emotes.zip anim/perdling_jump.zip anim/perdling_traits.zip anim/perdshrine.zip
anim/petrified_tree.zip anim/petrified_tree_fx.zip anim/petrified_tree_old.zip anim/petrified_tree_short.zip
anim/petrified_tree_tall.zip anim/petrified_trunk_break.zip anim/phlegm.zip anim/phonograph.zip anim/pickaxe.zip
anim/pickaxe_lunarplant.zip anim/pig_build.zip anim/pig_coin.zip anim/pig_elite_build.zip anim/pig_guard_build.zip
anim/pig_head.zip anim/pig_house.zip anim/pig_king.zip anim/pig_king_elite_build.zip anim/pig_token.zip
anim/pig_torch.zip anim/piggyback.zip anim/pigman_yotb.zip anim/pigshrine.zip anim/pigskin.zip
anim/pigspotted_build.zip anim/pillar_algae.zip anim/pillar_archive.zip anim/pillar_archive_broken.zip
anim/pillar_atrium.zip anim/pillar_cave.zip anim/pillar_cave_flintless.zip anim/pillar_cave_rock.zip
anim/pillar_monkey.zip anim/pillar_ruins.zip anim/pillar_stalactite.zip anim/pillar_vault_deep.zip
anim/pillow_equipment_fx.zip anim/pillowfight_confetti.zip anim/pine_needles.zip anim/pinecone.zip
anim/pirate_flag_pole.zip anim/pitchfork.zip anim/planar_damage_fx.zip anim/planar_resist_fx.zip anim/plant_meat.zip
anim/plant_normal.zip anim/plant_normal_ground.zip anim/plant_spray.zip anim/plate_food.zip anim/playbill.zip
anim/playbill_ancient.zip anim/playbill_princess_yoth.zip anim/playbill_void.zip anim/player_abyss_fall.zip
anim/player_acting.zip anim/player_actions.zip anim/player_actions_axe.zip anim/player_actions_blowdart.zip
anim/player_actions_boomerang.zip anim/player_actions_bugnet.zip anim/player_actions_cannon.zip
anim/player_actions_cowbell.zip anim/player_actions_deploytoss.zip anim/player_actions_eat.zip
anim/player_actions_farming.zip anim/player_actions_feast_eat.zip anim/player_actions_fishing.zip
anim/player_actions_fishing_ocean.zip anim/player_actions_fishing_ocean_new.zip anim/player_actions_golf.zip
anim/player_actions_item.zip anim/player_actions_pickaxe.zip anim/player_actions_pickaxe_recoil.zip
anim/player_actions_pocket_scale.zip anim/player_actions_reading.zip anim/player_actions_reversedeath.zip
anim/player_actions_scythe.zip anim/player_actions_shovel.zip anim/player_actions_slingshot.zip
anim/player_actions_till.zip anim/player_actions_uniqueitem.zip anim/player_actions_uniqueitem_2.zip
anim/player_actions_unsaddle.zip anim/player_actions_useitem.zip anim/player_actions_whip.zip
anim/player_actions_woodcarving.zip anim/player_amulet_resurrect.zip anim/player_amulet_resurrect_werebeaver.zip
anim/player_amulet_resurrect_weregoose.zip anim/player_amulet_resurrect_weremoose.zip anim/player_ancient_architect.zip
anim/player_ancient_handmaid.zip anim/player_ancient_mason.zip anim/player_attack_leap.zip
anim/player_attack_pillows.zip anim/player_attack_prop.zip anim/player_attacks.zip anim/player_attacks_recoil.zip
anim/player_basic.zip anim/player_boat.zip anim/player_boat_channel.zip anim/player_boat_hook.zip
anim/player_boat_jump.zip anim/player_boat_jumpheavy.zip anim/player_boat_net.zip anim/player_boat_plank.zip
anim/player_boat_sink.zip anim/player_book_attack.zip anim/player_bow.zip anim/player_bush_hat.zip
anim/player_cave_enter.zip anim/player_channel.zip anim/player_channelcast_basic.zip anim/player_channelcast_hit.zip
anim/player_channelcast_oh_basic.zip anim/player_channelcast_oh_hit.zip anim/player_closeinspect.zip
anim/player_coach.zip anim/player_cointoss.zip anim/player_construct.zip anim/player_divegrab.zip anim/player_drink.zip
anim/player_elixir_buff_drip.zip anim/player_emote_extra.zip anim/player_emotes.zip anim/player_emotes_dance0.zip
anim/player_emotes_dance2.zip anim/player_emotes_hat_tip.zip anim/player_emotes_sit.zip anim/player_emotesxl.zip
anim/player_encumbered.zip anim/player_encumbered_fast.zip anim/player_encumbered_jump.zip anim/player_float.zip
anim/player_frozen.zip anim/player_gallop_run.zip anim/player_ghost_withhat.zip anim/player_grave_spawn.zip
anim/player_groggy.zip anim/player_hatdance.zip anim/player_hermitcrab_idle.zip anim/player_hermitcrab_look.zip
anim/player_hermitcrab_teashop.zip anim/player_hermitcrab_walk.zip anim/player_hideseek.zip
anim/player_hit_darkness.zip anim/player_hit_spike.zip anim/player_hotspring.zip anim/player_idles.zip
anim/player_idles_groggy.zip anim/player_idles_lunacy.zip anim/player_idles_shiver.zip anim/player_idles_ui.zip
anim/player_idles_walter.zip anim/player_idles_wanda.zip anim/player_idles_warly.zip anim/player_idles_wathgrithr.zip
anim/player_idles_waxwell.zip anim/player_idles_webber.zip anim/player_idles_wendy.zip anim/player_idles_wes.zip
anim/player_idles_wickerbottom.zip anim/player_idles_willow.zip anim/player_idles_wilson.zip
anim/player_idles_winona.zip anim/player_idles_wolfgang.zip anim/player_idles_wolfgang_mighty.zip
anim/player_idles_wolfgang_skinny.zip anim/player_idles_wonkey.zip anim/player_idles_woodie.zip
anim/player_idles_wormwood.zip anim/player_idles_wortox.zip anim/player_idles_wortox_naughty.zip
anim/player_idles_wortox_nice.zip anim/player_idles_wurt.zip anim/player_idles_wx.zip anim/player_jump.zip
anim/player_knockedout.zip anim/player_knockedout_wickerbottom.zip anim/player_lancecharge.zip anim/player_lancejab.zip
anim/player_lunge.zip anim/player_mighty_gym.zip anim/player_mime.zip anim/player_mime2.zip
anim/player_monkey_change.zip anim/player_monkey_run.zip anim/player_mount.zip anim/player_mount_actions.zip
anim/player_mount_actions_boomerang.zip anim/player_mount_actions_item.zip anim/player_mount_actions_reading.zip
anim/player_mount_actions_useitem.zip anim/player_mount_attacks_recoil.zip anim/player_mount_blowdart.zip
anim/player_mount_boat_jump.zip anim/player_mount_boat_sink.zip anim/player_mount_bow.zip anim/player_mount_coach.zip
anim/player_mount_cointoss.zip anim/player_mount_deploytoss.zip anim/player_mount_drink.zip
anim/player_mount_emotes.zip anim/player_mount_emotes_dance0.zip anim/player_mount_emotes_dance2.zip
anim/player_mount_emotes_extra.zip anim/player_mount_emotes_hat_tip.zip anim/player_mount_emotes_sit.zip
anim/player_mount_emotesxl.zip anim/player_mount_encumbered.zip anim/player_mount_frozen.zip
anim/player_mount_groggy.zip anim/player_mount_hit_darkness.zip anim/player_mount_hornblow.zip
anim/player_mount_one_man_band.zip anim/player_mount_pet.zip anim/player_mount_sandstorm.zip
anim/player_mount_shock.zip anim/player_mount_slingshot.zip anim/player_mount_spider_repellent.zip
anim/player_mount_strum.zip anim/player_mount_travel.zip anim/player_mount_unique_actions.zip anim/player_mount_wes.zip
anim/player_mount_wes_2.zip anim/player_mount_winona_remotecast.zip anim/player_mount_wolfgang.zip
anim/player_mount_woodcarving.zip anim/player_mount_wormwood.zip anim/player_mount_wormwood_fertilizer.zip
anim/player_mount_wormwood_skills.zip anim/player_mount_wx78_actions.zip anim/player_mount_wx78_upgrade.zip
anim/player_multithrust.zip anim/player_notes.zip anim/player_oar.zip anim/player_one_man_band.zip
anim/player_parry_shield.zip anim/player_parryblock.zip anim/player_pocketwatch_portal.zip
anim/player_pouncecapture.zip anim/player_progressbar_large.zip anim/player_progressbar_small.zip
anim/player_pushing.zip anim/player_rebirth.zip anim/player_rebirth_werebeaver.zip anim/player_rebirth_weregoose.zip
anim/player_rebirth_weremoose.zip anim/player_receive_gift.zip anim/player_revive_from_corpse.zip
anim/player_revive_fx.zip anim/player_revive_ghosthat.zip anim/player_revive_to_character.zip
anim/player_revive_to_werebeaver.zip anim/player_revive_to_weregoose.zip anim/player_revive_to_weremoose.zip
anim/player_sandstorm.zip anim/player_shadow_thrall_parasite.zip anim/player_shock.zip anim/player_sit.zip
anim/player_sit_angry.zip anim/player_sit_facepalm.zip anim/player_sit_fistshake.zip anim/player_sit_flex.zip
anim/player_sit_happy.zip anim/player_sit_kiss.zip anim/player_sit_laugh.zip anim/player_sit_mime.zip
anim/player_sit_no.zip anim/player_sit_nofaced.zip anim/player_sit_rude.zip anim/player_sit_sad.zip
anim/player_sit_sleepy.zip anim/player_sit_toast.zip anim/player_sit_transition.zip anim/player_sit_wave.zip
anim/player_skin_change.zip anim/player_slip.zip anim/player_slurtle_armor.zip anim/player_spider_repellent.zip
anim/player_spooked.zip anim/player_staff.zip anim/player_strum.zip anim/player_superjump.zip anim/player_suspended.zip
anim/player_teetering.zip anim/player_teleport.zip anim/player_tiptoe.zip anim/player_tornado.zip
anim/player_townportal.zip anim/player_transform_merm.zip anim/player_vial_fx.zip anim/player_wardrobe.zip
anim/player_wendy_commune.zip anim/player_wendy_mount_commune.zip anim/player_wolfgang.zip
anim/player_wolfgang_dumbbell.zip anim/player_woodie.zip anim/player_wormwood.zip anim/player_wormwood_fertilizer.zip
anim/player_wrap_bundle.zip anim/player_wx78_actions.zip anim/player_wx78_defense.zip anim/plugged_fissure.zip
anim/pocket_scale.zip anim/pocketwatch.zip anim/pocketwatch_casting_fx.zip anim/pocketwatch_casting_fx_mount.zip
anim/pocketwatch_dismantler.zip anim/pocketwatch_marble.zip anim/pocketwatch_parts.zip anim/pocketwatch_portal.zip
anim/pocketwatch_portal_fx.zip anim/pocketwatch_recall.zip anim/pocketwatch_warp.zip
anim/pocketwatch_warp_casting_fx.zip anim/pocketwatch_warp_marker.zip anim/pocketwatch_weapon.zip
anim/pocketwatch_weapon_fx.zip anim/pocketwatch_wood.zip anim/poi_marker.zip anim/poi_stand.zip anim/pollen_chum.zip
anim/pollen_cloud.zip anim/polly_rogers.zip anim/pomegranate.zip anim/pond_nitrecrystal.zip anim/pond_plant_cave.zip
anim/pond_splash_fx.zip anim/poop.zip anim/poop_cloud.zip anim/portable_blender.zip anim/portable_cook_pot.zip
anim/portable_firepit.zip anim/portable_spicer.zip anim/portal_adventure.zip anim/portal_debris.zip
anim/portal_friends.zip anim/portal_moonrock.zip anim/portal_scene2.zip anim/portal_scene2_inside.zip
anim/portal_scene_steamfxbg.zip anim/portal_scene_steamfxeast.zip anim/portal_scene_steamfxsouth.zip
anim/portal_scene_steamfxwest.zip anim/portal_stone.zip anim/portal_stone_construction.zip anim/portrait_frame.zip
anim/potato.zip anim/potato_sack.zip anim/premiumwateringcan.zip anim/progressbar_tiny.zip anim/puff_spawning.zip
anim/puffin.zip anim/puffin_build.zip anim/puffin_water.zip anim/pull_smoke_fx.zip anim/pumpkin.zip
anim/pumpkin_lantern.zip anim/pumpkincarver.zip anim/punchingbag.zip anim/punchingbag_lunar.zip
anim/punchingbag_shadow.zip anim/pupington_action.zip anim/pupington_basic.zip anim/pupington_basic_water.zip
anim/pupington_build.zip anim/pupington_emotes.zip anim/pupington_jump.zip anim/pupington_traits.zip
anim/pupington_transform.zip anim/pupington_woby_build.zip anim/pupington_woby_lunar_build.zip
anim/pupington_woby_shadow_build.zip anim/purebrilliance.zip anim/quagmire_altar.zip anim/quagmire_altar_queen.zip
anim/quagmire_altar_statue1.zip anim/quagmire_altar_statue2.zip anim/quagmire_beefalo_override_build.zip
anim/quagmire_birdbath.zip anim/quagmire_bollard.zip anim/quagmire_casseroledish.zip
anim/quagmire_casseroledish_small.zip anim/quagmire_cemetery.zip anim/quagmire_coins.zip anim/quagmire_cooking_buff.zip
anim/quagmire_crab_trap.zip anim/quagmire_crabmeat.zip anim/quagmire_crate.zip anim/quagmire_crop_carrot.zip
anim/quagmire_crop_garlic.zip anim/quagmire_crop_onion.zip anim/quagmire_crop_potato.zip anim/quagmire_crop_tomato.zip
anim/quagmire_crop_turnip.zip anim/quagmire_crop_wheat.zip anim/quagmire_elderswampig.zip anim/quagmire_flour.zip
anim/quagmire_generic_bowl.zip anim/quagmire_generic_plate.zip anim/quagmire_goatkid_basic.zip
anim/quagmire_goatmilk.zip anim/quagmire_goatmom_basic.zip anim/quagmire_grill.zip anim/quagmire_grill_small.zip
anim/quagmire_hangry_bar.zip anim/quagmire_hangry_bar_fx.zip anim/quagmire_hangry_status.zip anim/quagmire_hoe.zip
anim/quagmire_ivy_topiary.zip anim/quagmire_key.zip anim/quagmire_lamp_post.zip anim/quagmire_lamp_short.zip
anim/quagmire_mealingstone.zip anim/quagmire_meat_small.zip anim/quagmire_menu.zip anim/quagmire_menu_bg.zip
anim/quagmire_menu_mid.zip anim/quagmire_merm_house.zip anim/quagmire_mermcart.zip anim/quagmire_mushrooms.zip
anim/quagmire_mushroomstump.zip anim/quagmire_oven.zip anim/quagmire_oven_fire.zip anim/quagmire_park_fence.zip
anim/quagmire_park_gate.zip anim/quagmire_pebble_crab.zip anim/quagmire_pigeon_build.zip anim/quagmire_portal.zip
anim/quagmire_portal_base.zip anim/quagmire_portal_fx.zip anim/quagmire_portal_key.zip
anim/quagmire_portalbubbles_fx.zip anim/quagmire_portaldrip_fx.zip anim/quagmire_portalspawn_fx.zip
anim/quagmire_pot.zip anim/quagmire_pot_fire.zip anim/quagmire_pot_hanger.zip anim/quagmire_pot_small.zip
anim/quagmire_pot_syrup.zip anim/quagmire_rubble.zip anim/quagmire_safe.zip anim/quagmire_salmon.zip
anim/quagmire_salt.zip anim/quagmire_salt_pond.zip anim/quagmire_salt_rack.zip anim/quagmire_salting_fx.zip
anim/quagmire_saltrock.zip anim/quagmire_sap.zip anim/quagmire_sapbucket.zip anim/quagmire_seedpacket.zip
anim/quagmire_seeds.zip anim/quagmire_slaughtertool.zip anim/quagmire_soil.zip anim/quagmire_spiceshrub.zip
anim/quagmire_spotspice_ground.zip anim/quagmire_spotspice_sprig.zip anim/quagmire_swampig_build.zip
anim/quagmire_swampig_extras.zip anim/quagmire_syrup.zip anim/quagmire_tree_cotton_build.zip
anim/quagmire_tree_cotton_normal.zip anim/quagmire_tree_cotton_short.zip anim/quagmire_tree_cotton_tall.zip
anim/quagmire_tree_cotton_trunk_build.zip anim/quagmire_ui_chest_3x3.zip anim/quagmire_ui_pot_1x3.zip
anim/quagmire_ui_pot_1x4.zip anim/quagmire_victorian_structures.zip anim/quagmire_werepig_house.zip
anim/rabbit_build.zip anim/rabbit_hole.zip anim/rabbit_house.zip anim/rabbit_winter_build.zip
anim/rabbitking_action.zip anim/rabbitking_aggressive_build.zip anim/rabbitking_lucky_build.zip
anim/rabbitking_passive_build.zip anim/rabbitkinghorn.zip anim/rabbitkinghorn_chest.zip anim/rabbitkingspear.zip
anim/rain_meter.zip anim/raindrop.zip anim/razor.zip anim/recharge_meter.zip anim/record_balatro.zip anim/records.zip
anim/redlantern.zip anim/redlantern_water.zip anim/redpouch.zip anim/redpouch_yot_catcoon.zip anim/redpouch_yotb.zip
anim/redpouch_yotc.zip anim/redpouch_yotd.zip anim/redpouch_yoth.zip anim/redpouch_yotp.zip anim/redpouch_yotr.zip
anim/reeds.zip anim/reeds_monkeytails.zip anim/refined_dust.zip anim/researchlab.zip anim/researchlab2.zip
anim/researchlab3.zip anim/researchlab4.zip anim/reskin_tool.zip anim/reskin_tool_fx.zip anim/resurrection_stone.zip
anim/resurrection_stone_fx.zip anim/reticule.zip anim/reticuleaoe.zip anim/reticuleaoebase.zip anim/reticulearc.zip
anim/reticuledash.zip anim/reticuleline.zip anim/reticuleline2.zip anim/reticulelong.zip anim/rhino_impact.zip
anim/ringmeter.zip anim/robin_build.zip anim/robin_winter_build.zip anim/rock.zip anim/rock2.zip anim/rock7.zip
anim/rock_avocado.zip anim/rock_avocado_build.zip anim/rock_avocado_diseased_build.zip anim/rock_avocado_fruit.zip
anim/rock_avocado_fruit_build.zip anim/rock_flintless.zip anim/rock_light.zip anim/rock_light_fx.zip
anim/rock_ruins.zip anim/rock_stalagmite.zip anim/rock_stalagmite_tall.zip anim/rocks.zip anim/rocky.zip
anim/rocky_parasite_death.zip anim/rook.zip anim/rook_attacks.zip anim/rook_build.zip anim/rook_nightmare.zip
anim/rook_rhino.zip anim/rook_rhino_blood_big_fx.zip anim/rook_rhino_blood_fx.zip anim/rook_rhino_damaged_build.zip
anim/rope.zip anim/rope_bridge.zip anim/rose_petals_fx.zip anim/roseglasses_minimap_indicator.zip
anim/roseglasseshat_over.zip anim/round_puff_fx.zip anim/royal_jelly.zip anim/ruins_bat.zip anim/ruins_bowl.zip
anim/ruins_chair.zip anim/ruins_chipbowl.zip anim/ruins_entrance.zip anim/ruins_plate.zip anim/ruins_rubble.zip
anim/ruins_shadeling.zip anim/ruins_table.zip anim/ruins_vase.zip anim/sacred_chest.zip anim/saddle_basic.zip
anim/saddle_race.zip anim/saddle_shadow.zip anim/saddle_shadow_tracks.zip anim/saddle_war.zip
anim/saddle_wathgrithr.zip anim/saddlehorn.zip anim/sail_over.zip anim/salt.zip anim/salt_lick.zip
anim/salt_lick_improved_build.zip anim/salt_pillar.zip anim/salt_pillar2.zip anim/salt_pillar3.zip anim/saltbox.zip
anim/salty_dog.zip anim/sand_block.zip anim/sand_over.zip anim/sand_puff.zip anim/sand_spike.zip
anim/sand_splash_fx.zip anim/sanity.zip anim/sanity_arrow.zip anim/sanity_ghost.zip anim/sapling.zip
anim/sapling_diseased_build.zip anim/sapling_diseased_moon.zip anim/sapling_moon.zip anim/saving.zip
anim/saving_indicator.zip anim/scale_o_matic.zip anim/scandata.zip anim/scarecrow.zip anim/scorched_ground.zip
anim/scorched_rock.zip anim/scorched_skeletons.zip anim/scrap_monocle_over.zip anim/scrapball.zip
anim/scrapbook_page.zip anim/scrapbook_updated.zip anim/scrappile.zip anim/screenlightning.zip anim/scroll_arrow.zip
anim/sculpting_station.zip anim/sculpture_bishop.zip anim/sculpture_fx.zip anim/sculpture_hound.zip
anim/sculpture_hound_moonrock_build.zip anim/sculpture_knight.zip anim/sculpture_pieces.zip anim/sculpture_rook.zip
anim/sculpture_werepig.zip anim/sculpture_werepig_moonrock_build.zip anim/scythe_voidcloth.zip anim/seafarer_anchor.zip
anim/seafarer_boat.zip anim/seafarer_mast.zip anim/seafarer_mast_malbatross.zip anim/seafarer_wheel.zip
anim/seafaring_prototyper.zip anim/security_pulse_cage.zip anim/seedpouch.zip anim/seeds.zip anim/sentryward.zip
anim/sewing_kit.zip anim/sewing_mannequin.zip anim/sewing_tape.zip anim/shadow_bishop.zip anim/shadow_bishop_fx.zip
anim/shadow_bishop_upg_build.zip anim/shadow_breath.zip anim/shadow_channeler.zip anim/shadow_creatures_ground.zip
anim/shadow_fire_fx.zip anim/shadow_forge.zip anim/shadow_hands.zip anim/shadow_heart_vein.zip
anim/shadow_insanity1_basic.zip anim/shadow_insanity2_basic.zip anim/shadow_insanity3_basic.zip anim/shadow_knight.zip
anim/shadow_knight_upg_build.zip anim/shadow_leech.zip anim/shadow_oceanhorror.zip anim/shadow_pillar.zip
anim/shadow_pillar_fx.zip anim/shadow_rook.zip anim/shadow_rook_upg_build.zip anim/shadow_skinchangefx.zip
anim/shadow_skittish.zip anim/shadow_teleport.zip anim/shadow_thrall_centipede_body.zip
anim/shadow_thrall_centipede_head.zip anim/shadow_thrall_hands.zip anim/shadow_thrall_horns.zip
anim/shadow_thrall_mouth.zip anim/shadow_thrall_parasite.zip anim/shadow_thrall_parasite_transition_fx.zip
anim/shadow_thrall_projectile_fx.zip anim/shadow_thrall_wings.zip anim/shadow_trap.zip anim/shadow_trap_debuff.zip
anim/shadow_wavey_jones.zip anim/shadow_wavey_jones_hand.zip anim/shadowhand_fx.zip anim/shadowheart.zip
anim/shadowheart_infused.zip anim/shadowrift_portal.zip anim/shallow_grave.zip anim/shark_basic.zip
anim/shark_basic_water.zip anim/shark_build.zip anim/sharkboi_action.zip anim/sharkboi_actions1.zip
anim/sharkboi_basic.zip anim/sharkboi_basic_water.zip anim/sharkboi_build.zip anim/sharkboi_build_brows.zip
anim/sharkboi_build_manes.zip anim/sharkboi_iceplow_fx.zip anim/sharkboi_icespike.zip anim/sharkboi_swipe_fx.zip
anim/sharkboi_trail.zip anim/sheepington_basic.zip anim/sheepington_build.zip anim/sheepington_emotes.zip
anim/sheepington_jump.zip anim/sheepington_traits.zip anim/shellweaver.zip anim/shock_fx.zip anim/shoppe_frames.zip
anim/shovel.zip anim/shovel_dirt.zip anim/shovel_lunarplant.zip anim/shroom_skin.zip anim/siesta_canopy.zip
anim/sign_arrow_panel.zip anim/sign_arrow_post.zip anim/sign_elite.zip anim/sign_home.zip anim/sign_mini.zip
anim/silk.zip anim/singingshell.zip anim/singingshell_cluster.zip anim/singingshell_creature_basic.zip
anim/singingshell_creature_rockfx.zip anim/singingshell_creature_woodfx.zip anim/sinkhole_spawn_fx.zip anim/sisturn.zip
anim/skeletons.zip anim/skill_unlock.zip anim/skills_activate.zip anim/skills_lunar.zip anim/skills_shadow.zip
anim/skin_collector.zip anim/skin_progressbar.zip anim/skingift_popup.zip anim/sleepbomb.zip anim/sleepcloud.zip
anim/slide_puff.zip anim/slingshot.zip anim/slingshot_bands.zip anim/slingshot_frames.zip anim/slingshot_handles.zip
anim/slingshot_mod_kit.zip anim/slingshot_shadowcurse.zip anim/slingshot_streaks.zip anim/slingshotammo.zip
anim/slingshotammo_container.zip anim/slingshotammo_purebrilliance_mark_fx.zip anim/slingshotammo_slow_fx.zip
anim/slow_steam.zip anim/slurper_basic.zip anim/slurper_pelt.zip anim/slurtle.zip anim/slurtle_mound.zip
anim/slurtle_shellpieces.zip anim/slurtle_slime.zip anim/slurtle_snaily.zip anim/smallbird_basic.zip
anim/smoke_plants.zip anim/smoke_puff_small.zip anim/snow.zip anim/snowball.zip anim/soil_amender.zip
anim/sounddebug.zip anim/sparks.zip anim/sparks_molotov.zip anim/spat_actions.zip anim/spat_basic.zip
anim/spat_bomb.zip anim/spat_build.zip anim/spat_phlegm.zip anim/spat_splash.zip anim/spat_splat.zip
anim/spawnprotectionbuff.zip anim/spear.zip anim/spear_gungnir.zip anim/spear_lance.zip anim/spear_wathgrithr.zip
anim/spear_wathgrithr_lightning.zip anim/spell_icons_wendy.zip anim/spell_icons_willow.zip anim/spell_icons_winona.zip
anim/spell_icons_woby.zip anim/spices.zip anim/spider_build.zip anim/spider_cocoon.zip anim/spider_egg_sac.zip
anim/spider_gland.zip anim/spider_gland_salve.zip anim/spider_heal_fx.zip anim/spider_healer_item.zip
anim/spider_mound.zip anim/spider_mound_mutated.zip anim/spider_mutators.zip anim/spider_queen.zip
anim/spider_queen_2.zip anim/spider_queen_3.zip anim/spider_queen_build.zip anim/spider_repellent.zip
anim/spider_rock_fx.zip anim/spider_spike.zip anim/spider_spit.zip anim/spider_warrior_build.zip
anim/spider_warrior_lavaarena_build.zip anim/spider_water.zip anim/spider_water_mutator.zip anim/spider_water_water.zip
anim/spider_whistle.zip anim/spider_white.zip anim/spider_wolf_build.zip anim/spiderden_bedazzler.zip anim/splash.zip
anim/splash_ocean.zip anim/splash_snow.zip anim/splash_spiderweb.zip anim/splash_water_drop.zip
anim/splash_water_rot.zip anim/splash_weregoose_fx.zip anim/spoiled_fish.zip anim/spoiled_fish_small.zip
anim/spoiled_food.zip anim/spoiled_meter.zip anim/spool.zip anim/spore_moon.zip anim/sporebomb.zip anim/sporecloud.zip
anim/sporecloud_base.zip anim/squid.zip anim/squid_build.zip anim/squid_inked.zip anim/squid_puddle.zip
anim/squid_water.zip anim/squid_watershoot.zip anim/staff.zip anim/staff_lunarplant.zip anim/staff_projectile.zip
anim/staff_purple_base.zip anim/staff_purple_base_ground.zip anim/staffs.zip anim/stagehand.zip anim/stagehand_sts.zip
anim/stagehand_sts_arm.zip anim/stagehand_yoth_princess.zip anim/stalker_action.zip anim/stalker_atrium.zip
anim/stalker_atrium_build.zip anim/stalker_basic.zip anim/stalker_cave_build.zip anim/stalker_forest.zip
anim/stalker_forest_build.zip anim/stalker_minion.zip anim/stalker_minion_2.zip anim/stalker_shadow_build.zip
anim/stalker_shield.zip anim/star_cold.zip anim/star_hot.zip anim/star_trap.zip anim/stash_map.zip anim/static_ball.zip
anim/static_ball_contained.zip anim/static_ball_empty.zip anim/statue_maxwell.zip anim/statue_maxwell_build.zip
anim/statue_maxwell_vine_build.zip anim/statue_ruins.zip anim/statue_ruins_fx.zip anim/statue_ruins_gem.zip
anim/statue_ruins_small.zip anim/statue_ruins_small_gem.zip anim/statue_small.zip anim/statue_small_harp_build.zip
anim/statue_small_harp_vine_build.zip anim/statue_small_type1_build.zip anim/statue_small_type2_build.zip
anim/statue_small_type3_build.zip anim/statue_small_type4_build.zip anim/statue_vault.zip anim/status_abigail.zip
anim/status_boat.zip anim/status_clear_bg.zip anim/status_ghost.zip anim/status_health.zip anim/status_hunger.zip
anim/status_meter.zip anim/status_meter_circle.zip anim/status_meter_wx_shield.zip anim/status_oldage.zip
anim/status_sanity.zip anim/status_wathgrithr.zip anim/status_wendy_gravestone.zip anim/status_were.zip
anim/status_wet.zip anim/status_wet_wx.zip anim/status_woby.zip anim/status_wolfgang.zip anim/status_wx.zip
anim/status_wx_chest.zip anim/status_wx_chest_shadow.zip anim/steel_wool.zip anim/stinger.zip anim/stone_chair.zip
anim/stone_chair_stool.zip anim/stone_table_round.zip anim/stone_table_square.zip anim/storage_robot.zip
anim/storage_robot_med.zip anim/storage_robot_small.zip anim/structure_collapse_fx.zip anim/succulent.zip
anim/succulent_picked.zip anim/succulent_potted.zip anim/sunken_treasurechest.zip anim/supertacklecontainer.zip
anim/support_pillar.zip anim/support_pillar_dreadstone.zip anim/swap_altar_crownpiece.zip
anim/swap_altar_glasspiece.zip anim/swap_altar_iconpiece.zip anim/swap_altar_idolpiece.zip
anim/swap_altar_seedpiece.zip anim/swap_altar_wardpiece.zip anim/swap_axe.zip anim/swap_backpack.zip
anim/swap_barnacle_burr.zip anim/swap_batbat.zip anim/swap_bedroll_furry.zip anim/swap_bedroll_straw.zip
anim/swap_beefalobrush.zip anim/swap_blowdart.zip anim/swap_blowdart_lava.zip anim/swap_blowdart_lava2.zip
anim/swap_blowdart_pipe.zip anim/swap_boat_net.zip anim/swap_book_elemental.zip anim/swap_book_fossil.zip
anim/swap_books.zip anim/swap_boomerang.zip anim/swap_bootleg.zip anim/swap_bottle.zip anim/swap_bugnet.zip
anim/swap_bullkelproot.zip anim/swap_cane.zip anim/swap_cavein_boulder.zip anim/swap_chefpack.zip
anim/swap_chesspiece_anchor_marble.zip anim/swap_chesspiece_anchor_moonglass.zip anim/swap_chesspiece_anchor_stone.zip
anim/swap_chesspiece_antlion_marble.zip anim/swap_chesspiece_antlion_moonglass.zip
anim/swap_chesspiece_antlion_stone.zip anim/swap_chesspiece_bearger_marble.zip
anim/swap_chesspiece_bearger_moonglass.zip anim/swap_chesspiece_bearger_mutated_marble.zip
anim/swap_chesspiece_bearger_mutated_moonglass.zip anim/swap_chesspiece_bearger_mutated_stone.zip
anim/swap_chesspiece_bearger_stone.zip anim/swap_chesspiece_beefalo_marble.zip
anim/swap_chesspiece_beefalo_moonglass.zip anim/swap_chesspiece_beefalo_stone.zip
anim/swap_chesspiece_beequeen_marble.zip anim/swap_chesspiece_beequeen_moonglass.zip
anim/swap_chesspiece_beequeen_stone.zip anim/swap_chesspiece_bishop_marble.zip
anim/swap_chesspiece_bishop_moonglass.zip anim/swap_chesspiece_bishop_stone.zip
anim/swap_chesspiece_butterfly_marble.zip anim/swap_chesspiece_butterfly_moonglass.zip
anim/swap_chesspiece_butterfly_stone.zip anim/swap_chesspiece_carrat_marble.zip
anim/swap_chesspiece_carrat_moonglass.zip anim/swap_chesspiece_carrat_stone.zip anim/swap_chesspiece_catcoon_marble.zip
anim/swap_chesspiece_catcoon_moonglass.zip anim/swap_chesspiece_catcoon_stone.zip
anim/swap_chesspiece_clayhound_marble.zip anim/swap_chesspiece_clayhound_moonglass.zip
anim/swap_chesspiece_clayhound_stone.zip anim/swap_chesspiece_claywarg_marble.zip
anim/swap_chesspiece_claywarg_moonglass.zip anim/swap_chesspiece_claywarg_stone.zip
anim/swap_chesspiece_crabking_marble.zip anim/swap_chesspiece_crabking_moonglass.zip
anim/swap_chesspiece_crabking_stone.zip anim/swap_chesspiece_daywalker2_marble.zip
anim/swap_chesspiece_daywalker2_moonglass.zip anim/swap_chesspiece_daywalker2_stone.zip
anim/swap_chesspiece_daywalker_marble.zip anim/swap_chesspiece_daywalker_moonglass.zip
anim/swap_chesspiece_daywalker_stone.zip anim/swap_chesspiece_deerclops_marble.zip
anim/swap_chesspiece_deerclops_moonglass.zip anim/swap_chesspiece_deerclops_mutated_marble.zip
anim/swap_chesspiece_deerclops_mutated_moonglass.zip anim/swap_chesspiece_deerclops_mutated_stone.zip
anim/swap_chesspiece_deerclops_stone.zip anim/swap_chesspiece_dragonfly_marble.zip
anim/swap_chesspiece_dragonfly_moonglass.zip anim/swap_chesspiece_dragonfly_stone.zip
anim/swap_chesspiece_eyeofterror_marble.zip anim/swap_chesspiece_eyeofterror_moonglass.zip
anim/swap_chesspiece_eyeofterror_stone.zip anim/swap_chesspiece_formal_marble.zip
anim/swap_chesspiece_formal_moonglass.zip anim/swap_chesspiece_formal_stone.zip
anim/swap_chesspiece_guardianphase3_marble.zip anim/swap_chesspiece_guardianphase3_moonglass.zip
anim/swap_chesspiece_guardianphase3_stone.zip anim/swap_chesspiece_hornucopia_marble.zip
anim/swap_chesspiece_hornucopia_moonglass.zip anim/swap_chesspiece_hornucopia_stone.zip
anim/swap_chesspiece_kitcoon_marble.zip anim/swap_chesspiece_kitcoon_moonglass.zip
anim/swap_chesspiece_kitcoon_stone.zip anim/swap_chesspiece_klaus_marble.zip anim/swap_chesspiece_klaus_moonglass.zip
anim/swap_chesspiece_klaus_stone.zip anim/swap_chesspiece_knight_marble.zip anim/swap_chesspiece_knight_moonglass.zip
anim/swap_chesspiece_knight_stone.zip anim/swap_chesspiece_malbatross_marble.zip
anim/swap_chesspiece_malbatross_moonglass.zip anim/swap_chesspiece_malbatross_stone.zip
anim/swap_chesspiece_manrabbit_marble.zip anim/swap_chesspiece_manrabbit_moonglass.zip
anim/swap_chesspiece_manrabbit_stone.zip anim/swap_chesspiece_minotaur_marble.zip
anim/swap_chesspiece_minotaur_moonglass.zip anim/swap_chesspiece_minotaur_stone.zip
anim/swap_chesspiece_moon_marble.zip anim/swap_chesspiece_moon_moonglass.zip anim/swap_chesspiece_moon_stone.zip
anim/swap_chesspiece_moosegoose_marble.zip anim/swap_chesspiece_moosegoose_moonglass.zip
anim/swap_chesspiece_moosegoose_stone.zip anim/swap_chesspiece_muse_marble.zip anim/swap_chesspiece_muse_moonglass.zip
anim/swap_chesspiece_muse_stone.zip anim/swap_chesspiece_pawn_marble.zip anim/swap_chesspiece_pawn_moonglass.zip
anim/swap_chesspiece_pawn_stone.zip anim/swap_chesspiece_pipe_marble.zip anim/swap_chesspiece_pipe_moonglass.zip
anim/swap_chesspiece_pipe_stone.zip anim/swap_chesspiece_rook_marble.zip anim/swap_chesspiece_rook_moonglass.zip
anim/swap_chesspiece_rook_stone.zip anim/swap_chesspiece_sharkboi_marble.zip
anim/swap_chesspiece_sharkboi_moonglass.zip anim/swap_chesspiece_sharkboi_stone.zip
anim/swap_chesspiece_stalker_marble.zip anim/swap_chesspiece_stalker_moonglass.zip
anim/swap_chesspiece_stalker_stone.zip anim/swap_chesspiece_toadstool_marble.zip
anim/swap_chesspiece_toadstool_moonglass.zip anim/swap_chesspiece_toadstool_stone.zip
anim/swap_chesspiece_twinsofterror_marble.zip anim/swap_chesspiece_twinsofterror_moonglass.zip
anim/swap_chesspiece_twinsofterror_stone.zip anim/swap_chesspiece_vault_pillar_guard_marble.zip
anim/swap_chesspiece_vault_pillar_guard_moonglass.zip anim/swap_chesspiece_vault_pillar_guard_stone.zip
anim/swap_chesspiece_wagboss_lunar_marble.zip anim/swap_chesspiece_wagboss_lunar_moonglass.zip
anim/swap_chesspiece_wagboss_lunar_stone.zip anim/swap_chesspiece_wagboss_robot_marble.zip
anim/swap_chesspiece_wagboss_robot_moonglass.zip anim/swap_chesspiece_wagboss_robot_stone.zip
anim/swap_chesspiece_warg_mutated_marble.zip anim/swap_chesspiece_warg_mutated_moonglass.zip
anim/swap_chesspiece_warg_mutated_stone.zip anim/swap_chesspiece_wormboss_marble.zip
anim/swap_chesspiece_wormboss_moonglass.zip anim/swap_chesspiece_wormboss_stone.zip
anim/swap_chesspiece_yotd_marble.zip anim/swap_chesspiece_yotd_moonglass.zip anim/swap_chesspiece_yotd_stone.zip
anim/swap_chesspiece_yoth_marble.zip anim/swap_chesspiece_yoth_moonglass.zip anim/swap_chesspiece_yoth_stone.zip
anim/swap_chesspiece_yots_marble.zip anim/swap_chesspiece_yots_moonglass.zip anim/swap_chesspiece_yots_stone.zip
anim/swap_chum_pouch.zip anim/swap_compass.zip anim/swap_diviningrod.zip anim/swap_dumbbell.zip
anim/swap_dumbbell_bluegem.zip anim/swap_dumbbell_gem.zip anim/swap_dumbbell_golden.zip anim/swap_dumbbell_heat.zip
anim/swap_dumbbell_heat1.zip anim/swap_dumbbell_heat2.zip anim/swap_dumbbell_heat3.zip anim/swap_dumbbell_heat4.zip
anim/swap_dumbbell_heat5.zip anim/swap_dumbbell_marble.zip anim/swap_dumbbell_redgem.zip anim/swap_eye_shield.zip
anim/swap_fireballstaff.zip anim/swap_fishingrod.zip anim/swap_fishingrod_ocean.zip anim/swap_flower.zip
anim/swap_gelblobbottle.zip anim/swap_glass_block.zip anim/swap_glass_spike.zip anim/swap_glassaxe.zip
anim/swap_glasscutter.zip anim/swap_goldenaxe.zip anim/swap_goldenhoe.zip anim/swap_goldenpickaxe.zip
anim/swap_goldenpitchfork.zip anim/swap_goldenshovel.zip anim/swap_ham_bat.zip anim/swap_hammer.zip
anim/swap_hammer_mjolnir.zip anim/swap_healingstaff.zip anim/swap_houndstooth_blowpipe.zip anim/swap_icepack.zip
anim/swap_krampus_sack.zip anim/swap_lantern.zip anim/swap_lavaarena_firebomb.zip anim/swap_lighter.zip
anim/swap_lucy_axe.zip anim/swap_malbatross_beak.zip anim/swap_mermtool.zip anim/swap_mermtool_upgraded.zip
anim/swap_minifan.zip anim/swap_moonstorm_static_catcher.zip anim/swap_mosquitobomb.zip
anim/swap_multitool_axe_pickaxe.zip anim/swap_nightmaresword.zip anim/swap_nightmaresword_shadow.zip
anim/swap_nightstick.zip anim/swap_oar.zip anim/swap_oar_driftwood.zip anim/swap_oar_monkey.zip anim/swap_parasol.zip
anim/swap_pickaxe.zip anim/swap_piggyback.zip anim/swap_pillows_beefalowool.zip anim/swap_pillows_kelp.zip
anim/swap_pillows_petals.zip anim/swap_pillows_steelwool.zip anim/swap_pitchfork.zip anim/swap_premiumwateringcan.zip
anim/swap_rabbitkingspear.zip anim/swap_razor.zip anim/swap_redlantern.zip anim/swap_reskin_tool.zip
anim/swap_ruins_bat.zip anim/swap_saddlehorn.zip anim/swap_scarecrow_face.zip anim/swap_sculpture_bishophead.zip
anim/swap_sculpture_knighthead.zip anim/swap_sculpture_rooknose.zip anim/swap_shovel.zip anim/swap_sign_elite.zip
anim/swap_sleepbomb.zip anim/swap_spear.zip anim/swap_spear_gungnir.zip anim/swap_spear_lance.zip
anim/swap_spear_wathgrithr.zip anim/swap_spike.zip anim/swap_staffs.zip anim/swap_sunken_treasurechest.zip
anim/swap_sword_buster.zip anim/swap_thurible.zip anim/swap_torch.zip anim/swap_tornado_stick.zip anim/swap_trident.zip
anim/swap_umbrella.zip anim/swap_waterballoon.zip anim/swap_wateringcan.zip anim/swap_wathgrithr_shield.zip
anim/swap_whip.zip anim/swap_wortox_nabbag.zip anim/swap_wortox_reviver.zip anim/swap_wurt_swampbomb.zip
anim/swap_wx78_drone_zap_remote.zip anim/swap_yotd_oar.zip anim/swapshoppe.zip anim/swapshoppe_bg.zip
anim/swimming_ripple.zip anim/sword_buster.zip anim/sword_lunarplant.zip anim/tab_gift.zip anim/tab_skills.zip
anim/tab_yotb.zip anim/table_winters_feast.zip anim/tackle_station.zip anim/tacklecontainer.zip anim/tallbird_egg.zip
anim/tallbird_teen_basic.zip anim/tallbird_teen_build.zip anim/tears.zip anim/teleport_sand_fx.zip anim/teleportato.zip
anim/teleportato_adventure_build.zip anim/teleportato_adventure_parts_build.zip anim/teleportato_build.zip
anim/teleportato_parts.zip anim/teleportato_parts_build.zip anim/teleporter_sickworm_build.zip anim/teleporter_worm.zip
anim/teleporter_worm_build.zip anim/temperature_meter.zip anim/tent.zip anim/tent_walter.zip anim/tentacle.zip
anim/tentacle_arm.zip anim/tentacle_arm_black_build.zip anim/tentacle_arm_build.zip anim/tentacle_pillar.zip
anim/tentacle_spike.zip anim/tentaclespots.zip anim/terrarium.zip anim/terrariumchest_fx.zip anim/textbox.zip
anim/thrall_parasite_overlay.zip anim/thulecite.zip anim/thulecite_pieces.zip anim/thulecitebugnet.zip
anim/thurible.zip anim/ticoon_build.zip anim/tillweed.zip anim/tillweedsalve.zip anim/title_fire.zip
anim/toadstool_actions.zip anim/toadstool_basic.zip anim/toadstool_build.zip anim/toadstool_dark_build.zip
anim/toadstool_dark_upg_build.zip anim/toadstool_upg_build.zip anim/tomato.zip anim/tophat_fx.zip anim/torch.zip
anim/tornado.zip anim/tornado_stick.zip anim/torso_amulets.zip anim/torso_bearger.zip anim/torso_dragonfly.zip
anim/torso_hawaiian.zip anim/torso_rain.zip anim/torso_reflective.zip anim/townportal.zip anim/townportaltalisman.zip
anim/transistor.zip anim/trap.zip anim/trap_bramble.zip anim/trap_fumarole.zip anim/trap_fumarole_burn_fx.zip
anim/trap_fumarole_ground_fx.zip anim/trap_teeth.zip anim/trap_teeth_maxwell.zip anim/trap_vines.zip
anim/treasure_chest.zip anim/treasure_chest_upgraded.zip anim/treasurechest_terrarium.zip anim/tree_leaf_fx_green.zip
anim/tree_leaf_fx_orange.zip anim/tree_leaf_fx_quagmire.zip anim/tree_leaf_fx_quagmire_withered.zip
anim/tree_leaf_fx_red.zip anim/tree_leaf_fx_yellow.zip anim/tree_leaf_green_build.zip anim/tree_leaf_monster.zip
anim/tree_leaf_normal.zip anim/tree_leaf_orange_build.zip anim/tree_leaf_poison_build.zip anim/tree_leaf_red_build.zip
anim/tree_leaf_short.zip anim/tree_leaf_spike.zip anim/tree_leaf_tall.zip anim/tree_leaf_trunk_build.zip
anim/tree_leaf_yellow_build.zip anim/tree_marsh.zip anim/tree_monster_fx.zip anim/tree_petal_fx.zip
anim/tree_rock2_normal.zip anim/tree_rock2_short.zip anim/tree_rock_fx.zip anim/tree_rock_normal.zip
anim/tree_rock_seed.zip anim/tree_rock_short.zip anim/treedrake.zip anim/treedrake_build.zip
anim/treegrowthsolution.zip anim/trident.zip anim/trinket_echoes_fx.zip anim/trinkets.zip
anim/trophyscale_oversizedveggies.zip anim/tumbleweed.zip anim/turf.zip anim/turf_archives.zip anim/turf_beard.zip
anim/turf_cotl.zip anim/turf_drama.zip anim/turf_fungus_moon.zip anim/turf_monkey_ground.zip anim/turf_moon.zip
anim/turf_shellbeach.zip anim/turf_smoke_fx.zip anim/turfcraftingstation.zip anim/twiggy_build.zip anim/twiggy_nut.zip
anim/twiggy_short_normal.zip anim/twiggy_tall_old.zip anim/twigs.zip anim/ui_alterguardianhat_1x1.zip
anim/ui_alterguardianhat_1x6.zip anim/ui_antlionhat_1x1.zip anim/ui_backpack_2x4.zip anim/ui_balatro.zip
anim/ui_beard_1x1.zip anim/ui_beard_2x1.zip anim/ui_beard_3x1.zip anim/ui_board_5x3.zip anim/ui_boat_ancient_4x4.zip
anim/ui_bookstation_4x5.zip anim/ui_bundle_2x2.zip anim/ui_chest_1x1.zip anim/ui_chest_1x2.zip anim/ui_chest_2x2.zip
anim/ui_chest_3x1.zip anim/ui_chest_3x2.zip anim/ui_chest_3x3.zip anim/ui_chest_upgraded_3x3.zip
anim/ui_chester_shadow_3x4.zip anim/ui_chester_upgraded_3x4.zip anim/ui_construction_1x1.zip
anim/ui_construction_4x1.zip anim/ui_cookpot_1x2.zip anim/ui_cookpot_1x4.zip anim/ui_dragonflyfurnace_2x2.zip
anim/ui_elixir_container_3x3.zip anim/ui_fish_box_3x4.zip anim/ui_fish_box_5x4.zip anim/ui_hermitcrab_1x1.zip
anim/ui_hermitcrab_2x2.zip anim/ui_hermitcrab_3x3.zip anim/ui_hermitcrab_meatrack_1x1.zip anim/ui_icepack_2x3.zip
anim/ui_krampusbag_2x5.zip anim/ui_krampusbag_2x8.zip anim/ui_lamp_1x4.zip anim/ui_meatrack_3x1.zip
anim/ui_meatrack_multi_3x1.zip anim/ui_piggyback_2x6.zip anim/ui_portal_rabbitkinghorn_3x4.zip
anim/ui_portal_shadow_3x4.zip anim/ui_slingshot_bone.zip anim/ui_slingshot_gems.zip anim/ui_slingshot_wagpunk.zip
anim/ui_slingshot_wagpunk_0.zip anim/ui_slingshotammo_container_3x2.zip anim/ui_slingshotmods.zip
anim/ui_tacklecontainer_3x2.zip anim/ui_tacklecontainer_3x5.zip anim/ui_woby_3x3.zip anim/ui_woby_3x4.zip
anim/ui_wortox_souljar_1x1.zip anim/ui_wx78_backupbody_5x3.zip anim/ui_wx78_inventorycontainer_1x1.zip
anim/ui_wx78moduleremover.zip anim/ui_wx_deliverydrone_3x1.zip anim/ui_wx_deliverydrone_3x2.zip anim/umbrella.zip
anim/umbrella_voidcloth.zip anim/vault_activator.zip anim/vault_chair_stool.zip anim/vault_compass.zip
anim/vault_crawler.zip anim/vault_dagger.zip anim/vault_decon_door.zip anim/vault_decon_mister.zip
anim/vault_ground_pattern.zip anim/vault_ground_pattern_large.zip anim/vault_ground_pattern_socket.zip
anim/vault_key.zip anim/vault_key_pedestal.zip anim/vault_ladder.zip anim/vault_lobby_exit.zip
anim/vault_orb_refined.zip anim/vault_pillar_guard.zip anim/vault_pillar_guard_actions.zip
anim/vault_pillar_guard_actions2.zip anim/vault_pillar_guard_basic.zip anim/vault_pillar_guard_fx.zip
anim/vault_pillar_guard_kit.zip anim/vault_pillar_guard_pieces.zip anim/vault_portal.zip anim/vault_portal_fx.zip
anim/vault_portal_ground.zip anim/vault_runes.zip anim/vault_switch.zip anim/vault_table_round.zip anim/vault_torch.zip
anim/vaultorbdestination.zip anim/vig.zip anim/vine.zip anim/vine_bridge.zip anim/voidcloth.zip anim/voidcloth_kit.zip
anim/w_radio.zip anim/wagboss_beam.zip anim/wagboss_beam_over.zip anim/wagboss_fissure.zip anim/wagboss_leg.zip
anim/wagboss_lunar.zip anim/wagboss_lunar_actions.zip anim/wagboss_lunar_blast.zip anim/wagboss_lunar_spawn.zip
anim/wagboss_robot.zip anim/wagboss_robot_creation_parts.zip anim/wagdrone_flying.zip anim/wagdrone_laserwire_fx.zip
anim/wagdrone_parts.zip anim/wagdrone_projectile.zip anim/wagdrone_rolling.zip anim/wagpunk_bits.zip
anim/wagpunk_cagewall.zip anim/wagpunk_floor_kit.zip anim/wagpunk_fx.zip anim/wagpunk_lever.zip anim/wagpunk_over.zip
anim/wagpunk_shield_fx.zip anim/wagpunk_workstation.zip anim/wagpunkbits_kit.zip anim/wagstaff.zip
anim/wagstaff_armor_target.zip anim/wagstaff_face_swap.zip anim/wagstaff_finale.zip anim/wagstaff_notes.zip
anim/wagstaff_personal_items.zip anim/wagstaff_setpieces.zip anim/wagstaff_tools.zip anim/walking_stick.zip
anim/wall.zip anim/wall_dreadstone.zip anim/wall_hay.zip anim/wall_moonrock.zip anim/wall_ruins.zip
anim/wall_ruins_2.zip anim/wall_scrap.zip anim/wall_stone.zip anim/wall_stone_2.zip anim/wall_wood.zip
anim/walrus_actions.zip anim/walrus_attacks.zip anim/walrus_baby_build.zip anim/walrus_basic.zip anim/walrus_build.zip
anim/walrus_house.zip anim/walrus_tusk.zip anim/walter_storytelling.zip anim/walter_whistle.zip anim/wanda_attack.zip
anim/wanda_basics.zip anim/wanda_casting.zip anim/wanda_casting2.zip anim/wanda_mount_basics.zip
anim/wanda_mount_casting2.zip anim/wanda_time_fx.zip anim/wanda_time_fx_mount.zip anim/wanderingtrader.zip
anim/wardrobe.zip anim/warg_actions.zip anim/warg_build.zip anim/warg_gingerbread.zip anim/warg_gingerbread_bomb.zip
anim/warg_gingerbread_build.zip anim/warg_gingerbread_splash.zip anim/warg_gingerbread_splat.zip
anim/warg_mutated_actions.zip anim/warg_mutated_breath_fx.zip anim/wargshrine.zip anim/warning_shadow.zip
anim/wasphive.zip anim/water_antchovies.zip anim/water_puddle.zip anim/water_rock_01.zip anim/water_squid_wake.zip
anim/waterballoon.zip anim/waterforest_vines.zip anim/wateringcan.zip anim/watermelon.zip anim/waterstreak.zip
anim/watertree_root.zip anim/wathgrithr.zip anim/wathgrithr_mount_sing.zip anim/wathgrithr_shield.zip
anim/wathgrithr_sing.zip anim/wathgrithr_spirit.zip anim/wave.zip anim/wave_hurricane.zip anim/wave_shimmer.zip
anim/wave_shimmer_deep.zip anim/wave_shimmer_flood.zip anim/wave_shimmer_med.zip anim/wave_shore.zip anim/wax_paper.zip
anim/waxwell.zip anim/waxwell_minion_appear.zip anim/waxwell_minion_idle.zip anim/waxwell_minion_spawn.zip
anim/waxwell_shadow_mod.zip anim/waxwell_tophat.zip anim/waxwell_tophat_mounted.zip anim/webber.zip
anim/webber_mount_spiderwhistle.zip anim/webber_spiderwhistle.zip anim/weed_firenettle.zip anim/weed_forgetmelots.zip
anim/weed_ivy.zip anim/weed_ivy_lunar.zip anim/weed_tillweed.zip anim/wendy.zip anim/wendy_channel.zip
anim/wendy_channel_flower.zip anim/wendy_elixer_mounted.zip anim/wendy_elixir.zip anim/wendy_flower_over.zip
anim/wendy_gravestone_button.zip anim/wendy_mount_channel.zip anim/wendy_mount_channel_flower.zip
anim/wendy_mount_recall.zip anim/wendy_mount_recall_flower.zip anim/wendy_recall.zip anim/wendy_recall_flower.zip
anim/wendy_resurrect.zip anim/wendy_resurrectiongrave.zip anim/wendy_sanityaura_buff_fx.zip
anim/werebeaver_abyss_fall.zip anim/werebeaver_basic.zip anim/werebeaver_boat_jump.zip anim/werebeaver_boat_plank.zip
anim/werebeaver_boat_sink.zip anim/werebeaver_build.zip anim/werebeaver_dance.zip anim/werebeaver_fx.zip
anim/werebeaver_groggy.zip anim/weregoose_basic.zip anim/weregoose_boat_jump.zip anim/weregoose_boat_plank.zip
anim/weregoose_boat_sink.zip anim/weregoose_dance.zip anim/weregoose_fx.zip anim/weregoose_groggy.zip
anim/wereitems.zip anim/weremoose_abyss_fall.zip anim/weremoose_attacks.zip anim/weremoose_basic.zip
anim/weremoose_boat_jump.zip anim/weremoose_boat_plank.zip anim/weremoose_boat_sink.zip anim/weremoose_dance.zip
anim/weremoose_groggy.zip anim/weremoose_poof_fx.zip anim/weremoose_transform.zip anim/werepig_actions.zip
anim/werepig_basic.zip anim/werepig_build.zip anim/wes.zip anim/wes_balloon_party.zip anim/wes_confetti.zip
anim/wet_meter.zip anim/wet_meter_player.zip anim/wetpouch.zip anim/whip.zip anim/whirlbigportal.zip
anim/whirlportal.zip anim/wickerbottom.zip anim/willow.zip anim/willow_embers.zip anim/willow_mount_pyrocast.zip
anim/willow_pyrocast.zip anim/wilson.zip anim/wilson_fx.zip anim/wilsonstatue.zip anim/winona.zip
anim/winona_battery_high.zip anim/winona_battery_low.zip anim/winona_battery_placement.zip anim/winona_catapult.zip
anim/winona_catapult_placement.zip anim/winona_catapult_projectile.zip anim/winona_death.zip anim/winona_holoitems.zip
anim/winona_inspectacles_fx.zip anim/winona_mount_teleport.zip anim/winona_remote.zip anim/winona_remotecast.zip
anim/winona_spotlight.zip anim/winona_spotlight_placement.zip anim/winona_storage_robot.zip
anim/winona_storage_robot_placement.zip anim/winona_telebrella.zip anim/winona_teleport.zip
anim/winona_teleport_pad.zip anim/winona_teleport_pad_placement.zip anim/winter_meter.zip anim/winter_ornaments.zip
anim/winter_ornaments2018.zip anim/winter_ornaments2019.zip anim/winter_ornaments2020.zip anim/winter_ornaments2021.zip
anim/winter_ornaments2023.zip anim/winter_ornaments2024.zip anim/winter_ornaments2025.zip anim/winters_feast_fx.zip
anim/winters_feast_table_fx.zip anim/wintersfeast_oven.zip anim/wintersfeastfuel.zip anim/wintertree.zip
anim/wintertree_build.zip anim/wintertree_deciduous.zip anim/wintertree_palmcone.zip anim/wintertree_twiggy.zip
anim/withered_flowers.zip anim/woby_big_actions.zip anim/woby_big_basic.zip anim/woby_big_boat_jump.zip
anim/woby_big_build.zip anim/woby_big_lunar_build.zip anim/woby_big_mount_basic.zip anim/woby_big_mount_dash.zip
anim/woby_big_mount_sprint.zip anim/woby_big_mount_travel.zip anim/woby_big_shadow_build.zip
anim/woby_big_transform.zip anim/woby_big_travel.zip anim/woby_rack.zip anim/woby_shadow_fx.zip anim/woby_treat.zip
anim/wobycourier_marker.zip anim/wolfgang.zip anim/wolfgang_mighty.zip anim/wolfgang_skinny.zip
anim/wolfgang_whistle.zip anim/wood_chair.zip anim/wood_chair_chair.zip anim/wood_stool.zip anim/wood_table.zip
anim/wood_table_round.zip anim/wood_table_square.zip anim/woodie.zip anim/worm.zip anim/worm_boss.zip
anim/worm_boss_segment.zip anim/worm_boss_segment_2_build.zip anim/worm_light.zip anim/worm_light_lesser.zip
anim/worms_fx.zip anim/wormshrine.zip anim/wormwood_bloom_fx.zip anim/wormwood_plant_fx.zip anim/wormwood_pollen_fx.zip
anim/wormwood_skills.zip anim/wormwood_skills_fx.zip anim/wortox_actions_nabbag.zip anim/wortox_balance.zip
anim/wortox_eat_soul_fx.zip anim/wortox_nabbag.zip anim/wortox_portal.zip anim/wortox_reviver.zip
anim/wortox_soul_ball.zip anim/wortox_soul_heal_fx.zip anim/wortox_souljar.zip anim/wortox_teleport_reviver.zip
anim/wortox_teleport_reviver_fx.zip anim/wurt_mount_peruse.zip anim/wurt_peruse.zip anim/wurt_planar_casting_fx.zip
anim/wurt_splash_fx.zip anim/wurt_swampbomb.zip anim/wurt_swampitem_charged_fx.zip anim/wurt_xray.zip anim/wx78.zip
anim/wx78_drone_delivery.zip anim/wx78_drone_delivery_small.zip anim/wx78_drone_scout.zip anim/wx78_drone_zap.zip
anim/wx78_drone_zap_overlay.zip anim/wx78_foodbrick.zip anim/wx78_gestalttrapper.zip anim/wx78_inventorycontainer.zip
anim/wx78_lightbeam.zip anim/wx78_lunar_affinity_fx.zip anim/wx78_map_marker.zip anim/wx78_moduleremover.zip
anim/wx78_shadowdrone_debuffer.zip anim/wx78_shadowdrone_harvester.zip anim/wx78_shield_fx.zip
anim/wx78_taser_blast_fx.zip anim/wx_chassis.zip anim/wx_chips.zip anim/wx_drone_zap_use.zip anim/wx_fx.zip
anim/wx_mount_drone_zap_use.zip anim/wx_overlay.zip anim/wx_scanner.zip anim/wx_scanner_ring_fx.zip anim/wx_upgrade.zip
anim/x_marks_spot.zip anim/yot_catcoonshrine.zip anim/yotb_beefalo_sewingmachine.zip anim/yotb_beefaloshrine.zip
anim/yotb_pattern_fragment_1.zip anim/yotb_pattern_fragment_2.zip anim/yotb_pattern_fragment_3.zip anim/yotb_post.zip
anim/yotb_post_item.zip anim/yotb_post_ribbons.zip anim/yotb_post_rug.zip anim/yotb_sewingmachine_item.zip
anim/yotb_spotlight.zip anim/yotb_stagebooth.zip anim/yotb_stagebooth_item.zip anim/yotc_carrat_colour_swaps.zip
anim/yotc_carrat_gym_direction.zip anim/yotc_carrat_gym_direction_build.zip anim/yotc_carrat_gym_direction_item.zip
anim/yotc_carrat_gym_reaction.zip anim/yotc_carrat_gym_reaction_build.zip anim/yotc_carrat_gym_reaction_item.zip
anim/yotc_carrat_gym_speed.zip anim/yotc_carrat_gym_speed_build.zip anim/yotc_carrat_gym_speed_item.zip
anim/yotc_carrat_gym_stamina.zip anim/yotc_carrat_gym_stamina_build.zip anim/yotc_carrat_gym_stamina_item.zip
anim/yotc_carrat_race_checkpoint.zip anim/yotc_carrat_race_checkpoint_colour_swaps.zip
anim/yotc_carrat_race_checkpoint_item.zip anim/yotc_carrat_race_finish.zip anim/yotc_carrat_race_finish_colour_swap.zip
anim/yotc_carrat_race_finish_item.zip anim/yotc_carrat_race_start.zip anim/yotc_carrat_race_start_item.zip
anim/yotc_carrat_rug.zip anim/yotc_carrat_scale.zip anim/yotc_carrat_scale_item.zip anim/yotc_carratshrine.zip
anim/yotc_lantern_boat.zip anim/yotc_seedpacket.zip anim/yotc_seedpacket_rare.zip anim/yotd_anchor.zip
anim/yotd_boat_mast.zip anim/yotd_boat_mast_kit.zip anim/yotd_dragonshrine.zip anim/yotd_mastupgrade_lamp.zip
anim/yotd_oar.zip anim/yotd_steeringwheel.zip anim/yoth_chair_rocking.zip anim/yoth_charlie_heckler2_build.zip
anim/yoth_knightshrine.zip anim/yoth_knightstick.zip anim/yoth_lance.zip anim/yotp_food.zip anim/yotp_food_water.zip
anim/yotr_decor_1.zip anim/yotr_decor_1_item.zip anim/yotr_decor_2.zip anim/yotr_decor_2_item.zip
anim/yotr_fightring.zip anim/yotr_fightring_bell.zip anim/yotr_food.zip anim/yotr_pillows_body.zip
anim/yotr_pillows_hand.zip anim/yotr_rabbitshrine.zip anim/yotr_token.zip anim/yots_lantern_post.zip
anim/yots_redlantern.zip anim/yots_swap_redlantern.zip anim/yots_worm_build.zip images/anr_silhouettes.tex
images/anr_silhouettes.xml images/avatars.tex images/avatars.xml images/balatro.tex images/balatro.xml
images/bg_animated_portal.tex images/bg_animated_portal.xml images/bg_color.tex images/bg_color.xml
images/bg_loading_loading_axiomvisus_trailer.tex images/bg_loading_loading_axiomvisus_trailer.xml
images/bg_loading_loading_bearger_yule.tex images/bg_loading_loading_bearger_yule.xml
images/bg_loading_loading_carnival1.tex images/bg_loading_loading_carnival1.xml images/bg_loading_loading_carnival2.tex
images/bg_loading_loading_carnival2.xml images/bg_loading_loading_carnival3.tex images/bg_loading_loading_carnival3.xml
images/bg_loading_loading_catcoon.tex images/bg_loading_loading_catcoon.xml images/bg_loading_loading_charlie.tex
images/bg_loading_loading_charlie.xml images/bg_loading_loading_charlie2.tex images/bg_loading_loading_charlie2.xml
images/bg_loading_loading_charlie3.tex images/bg_loading_loading_charlie3.xml images/bg_loading_loading_critters.tex
images/bg_loading_loading_critters.xml images/bg_loading_loading_danger.tex images/bg_loading_loading_danger.xml
images/bg_loading_loading_deerclops_yule.tex images/bg_loading_loading_deerclops_yule.xml
images/bg_loading_loading_dragonfly_yule.tex images/bg_loading_loading_dragonfly_yule.xml
images/bg_loading_loading_drama.tex images/bg_loading_loading_drama.xml images/bg_loading_loading_dst10_signed.tex
images/bg_loading_loading_dst10_signed.xml images/bg_loading_loading_dst10_unsigned.tex
images/bg_loading_loading_dst10_unsigned.xml images/bg_loading_loading_eyeofthestorm_trailer.tex
images/bg_loading_loading_eyeofthestorm_trailer.xml images/bg_loading_loading_farming.tex
images/bg_loading_loading_farming.xml images/bg_loading_loading_farming2.tex images/bg_loading_loading_farming2.xml
images/bg_loading_loading_feast.tex images/bg_loading_loading_feast.xml images/bg_loading_loading_gameplay_trailer.tex
images/bg_loading_loading_gameplay_trailer.xml images/bg_loading_loading_gingersnow.tex
images/bg_loading_loading_gingersnow.xml images/bg_loading_loading_gnarwail.tex images/bg_loading_loading_gnarwail.xml
images/bg_loading_loading_goats_victorian.tex images/bg_loading_loading_goats_victorian.xml
images/bg_loading_loading_goosemoose_yule.tex images/bg_loading_loading_goosemoose_yule.xml
images/bg_loading_loading_grotto.tex images/bg_loading_loading_grotto.xml images/bg_loading_loading_grotto2.tex
images/bg_loading_loading_grotto2.xml images/bg_loading_loading_lunacy.tex images/bg_loading_loading_lunacy.xml
images/bg_loading_loading_lunar.tex images/bg_loading_loading_lunar.xml images/bg_loading_loading_lunarrift.tex
images/bg_loading_loading_lunarrift.xml images/bg_loading_loading_magma.tex images/bg_loading_loading_magma.xml
images/bg_loading_loading_magma2.tex images/bg_loading_loading_magma2.xml images/bg_loading_loading_march_qol.tex
images/bg_loading_loading_march_qol.xml images/bg_loading_loading_maxwell.tex images/bg_loading_loading_maxwell.xml
images/bg_loading_loading_maxwell2.tex images/bg_loading_loading_maxwell2.xml images/bg_loading_loading_merm.tex
images/bg_loading_loading_merm.xml images/bg_loading_loading_newhorizons.tex images/bg_loading_loading_newhorizons.xml
images/bg_loading_loading_pig_elite.tex images/bg_loading_loading_pig_elite.xml images/bg_loading_loading_pigking.tex
images/bg_loading_loading_pigking.xml images/bg_loading_loading_piglio1.tex images/bg_loading_loading_piglio1.xml
images/bg_loading_loading_piglio2.tex images/bg_loading_loading_piglio2.xml images/bg_loading_loading_piglio3.tex
images/bg_loading_loading_piglio3.xml images/bg_loading_loading_piglio4.tex images/bg_loading_loading_piglio4.xml
images/bg_loading_loading_piglio5.tex images/bg_loading_loading_piglio5.xml images/bg_loading_loading_piglio6.tex
images/bg_loading_loading_piglio6.xml images/bg_loading_loading_piglio7.tex images/bg_loading_loading_piglio7.xml
images/bg_loading_loading_pirates1.tex images/bg_loading_loading_pirates1.xml images/bg_loading_loading_rainingfrog.tex
images/bg_loading_loading_rainingfrog.xml images/bg_loading_loading_roadmap.tex images/bg_loading_loading_roadmap.xml
images/bg_loading_loading_roadmap2.tex images/bg_loading_loading_roadmap2.xml images/bg_loading_loading_shadow.tex
images/bg_loading_loading_shadow.xml images/bg_loading_loading_shadow2.tex images/bg_loading_loading_shadow2.xml
images/bg_loading_loading_shadowrift.tex images/bg_loading_loading_shadowrift.xml
images/bg_loading_loading_terraria_trailer.tex images/bg_loading_loading_terraria_trailer.xml
images/bg_loading_loading_triplethreat.tex images/bg_loading_loading_triplethreat.xml
images/bg_loading_loading_walter_trailer.tex images/bg_loading_loading_walter_trailer.xml
images/bg_loading_loading_walter_trailer2.tex images/bg_loading_loading_walter_trailer2.xml
images/bg_loading_loading_wanda1.tex images/bg_loading_loading_wanda1.xml images/bg_loading_loading_wanda_trailer.tex
images/bg_loading_loading_wanda_trailer.xml images/bg_loading_loading_warly2_trailer.tex
images/bg_loading_loading_warly2_trailer.xml images/bg_loading_loading_warly_trailer.tex
images/bg_loading_loading_warly_trailer.xml images/bg_loading_loading_waterlogged.tex
images/bg_loading_loading_waterlogged.xml images/bg_loading_loading_waterlogged_trailer.tex
images/bg_loading_loading_waterlogged_trailer.xml images/bg_loading_loading_waxwell.tex
images/bg_loading_loading_waxwell.xml images/bg_loading_loading_webber.tex images/bg_loading_loading_webber.xml
images/bg_loading_loading_webber2.tex images/bg_loading_loading_webber2.xml images/bg_loading_loading_webber_feast.tex
images/bg_loading_loading_webber_feast.xml images/bg_loading_loading_webber_sad.tex
images/bg_loading_loading_webber_sad.xml images/bg_loading_loading_webber_trailer.tex
images/bg_loading_loading_webber_trailer.xml images/bg_loading_loading_wendy.tex images/bg_loading_loading_wendy.xml
images/bg_loading_loading_wendy_blogpostart.tex images/bg_loading_loading_wendy_blogpostart.xml
images/bg_loading_loading_wendy_creepy.tex images/bg_loading_loading_wendy_creepy.xml
images/bg_loading_loading_wendy_trailer.tex images/bg_loading_loading_wendy_trailer.xml
images/bg_loading_loading_wendy_trailer2.tex images/bg_loading_loading_wendy_trailer2.xml
images/bg_loading_loading_wendy_victorian.tex images/bg_loading_loading_wendy_victorian.xml
images/bg_loading_loading_werepig1.tex images/bg_loading_loading_werepig1.xml images/bg_loading_loading_werepig2.tex
images/bg_loading_loading_werepig2.xml images/bg_loading_loading_werepig3.tex images/bg_loading_loading_werepig3.xml
images/bg_loading_loading_werepig4.tex images/bg_loading_loading_werepig4.xml images/bg_loading_loading_werepig5.tex
images/bg_loading_loading_werepig5.xml images/bg_loading_loading_werepig6.tex images/bg_loading_loading_werepig6.xml
images/bg_loading_loading_wes1.tex images/bg_loading_loading_wes1.xml images/bg_loading_loading_wes_trailer.tex
images/bg_loading_loading_wes_trailer.xml images/bg_loading_loading_wes_trailer2.tex
images/bg_loading_loading_wes_trailer2.xml images/bg_loading_loading_wes_trailer3.tex
images/bg_loading_loading_wes_trailer3.xml images/bg_loading_loading_wes_victorian.tex
images/bg_loading_loading_wes_victorian.xml images/bg_loading_loading_wickerbottom.tex
images/bg_loading_loading_wickerbottom.xml images/bg_loading_loading_wickerbottom_victorian.tex
images/bg_loading_loading_wickerbottom_victorian.xml images/bg_loading_loading_wigfrid.tex
images/bg_loading_loading_wigfrid.xml images/bg_loading_loading_wigfrid_trailer.tex
images/bg_loading_loading_wigfrid_trailer.xml images/bg_loading_loading_wigfrid_trailer2.tex
images/bg_loading_loading_wigfrid_trailer2.xml images/bg_loading_loading_willow2_trailer.tex
images/bg_loading_loading_willow2_trailer.xml images/bg_loading_loading_willow_bats.tex
images/bg_loading_loading_willow_bats.xml images/bg_loading_loading_willow_trailer.tex
images/bg_loading_loading_willow_trailer.xml images/bg_loading_loading_willow_victorian.tex
images/bg_loading_loading_willow_victorian.xml images/bg_loading_loading_willowfire.tex
images/bg_loading_loading_willowfire.xml images/bg_loading_loading_wilson.tex images/bg_loading_loading_wilson.xml
images/bg_loading_loading_wilson_feast.tex images/bg_loading_loading_wilson_feast.xml
images/bg_loading_loading_wilson_madscience.tex images/bg_loading_loading_wilson_madscience.xml
images/bg_loading_loading_wilson_wagstaff.tex images/bg_loading_loading_wilson_wagstaff.xml
images/bg_loading_loading_winona2_trailer.tex images/bg_loading_loading_winona2_trailer.xml
images/bg_loading_loading_winona_trailer.tex images/bg_loading_loading_winona_trailer.xml
images/bg_loading_loading_winona_victorian.tex images/bg_loading_loading_winona_victorian.xml
images/bg_loading_loading_wobot1.tex images/bg_loading_loading_wobot1.xml images/bg_loading_loading_wobot2.tex
images/bg_loading_loading_wobot2.xml images/bg_loading_loading_wobot3.tex images/bg_loading_loading_wobot3.xml
images/bg_loading_loading_wolfgang.tex images/bg_loading_loading_wolfgang.xml images/bg_loading_loading_wolfgang1.tex
images/bg_loading_loading_wolfgang1.xml images/bg_loading_loading_wolfgang2.tex images/bg_loading_loading_wolfgang2.xml
images/bg_loading_loading_wolfgang3.tex images/bg_loading_loading_wolfgang3.xml
images/bg_loading_loading_wolfgang_feast.tex images/bg_loading_loading_wolfgang_feast.xml
images/bg_loading_loading_wolfgang_trailer.tex images/bg_loading_loading_wolfgang_trailer.xml
images/bg_loading_loading_woodie2_trailer.tex images/bg_loading_loading_woodie2_trailer.xml
images/bg_loading_loading_woodie_trailer.tex images/bg_loading_loading_woodie_trailer.xml
images/bg_loading_loading_woodie_victorian.tex images/bg_loading_loading_woodie_victorian.xml
images/bg_loading_loading_wormwood2_trailer.tex images/bg_loading_loading_wormwood2_trailer.xml
images/bg_loading_loading_wormwood3_trailer.tex images/bg_loading_loading_wormwood3_trailer.xml
images/bg_loading_loading_wormwood_trailer.tex images/bg_loading_loading_wormwood_trailer.xml
images/bg_loading_loading_wortox2_trailer.tex images/bg_loading_loading_wortox2_trailer.xml
images/bg_loading_loading_wortox_trailer.tex images/bg_loading_loading_wortox_trailer.xml
images/bg_loading_loading_wurt_trailer.tex images/bg_loading_loading_wurt_trailer.xml
images/bg_loading_loading_wurt_trailer2.tex images/bg_loading_loading_wurt_trailer2.xml
images/bg_loading_loading_wx1.tex images/bg_loading_loading_wx1.xml images/bg_loading_loading_wx_magma.tex
images/bg_loading_loading_wx_magma.xml images/bg_loading_loading_wx_trailer.tex
images/bg_loading_loading_wx_trailer.xml images/bg_loading_winters_feast.tex images/bg_loading_winters_feast.xml
images/bg_loading_yotc.tex images/bg_loading_yotc.xml images/bg_loading_yotcc1.tex images/bg_loading_yotcc1.xml
images/bg_loading_yotv1.tex images/bg_loading_yotv1.xml images/bg_plain.tex images/bg_plain.xml
images/bg_redux_black_sidebar.tex images/bg_redux_black_sidebar.xml images/bg_redux_dark_bottom.tex
images/bg_redux_dark_bottom.xml images/bg_redux_dark_bottom_solid.tex images/bg_redux_dark_bottom_solid.xml
images/bg_redux_dark_bottom_vignette1.tex images/bg_redux_dark_bottom_vignette1.xml images/bg_redux_dark_right.tex
images/bg_redux_dark_right.xml images/bg_redux_dark_sidebar.tex images/bg_redux_dark_sidebar.xml
images/bg_redux_labg.tex images/bg_redux_labg.xml images/bg_redux_motd_frame_large_gold.tex
images/bg_redux_motd_frame_large_gold.xml images/bg_redux_motd_frame_small_gold.tex
images/bg_redux_motd_frame_small_gold.xml images/bg_redux_motd_frame_small_gold2.tex
images/bg_redux_motd_frame_small_gold2.xml images/bg_redux_pearl_clothesrack.tex images/bg_redux_pearl_clothesrack.xml
images/bg_redux_pearl_mirror.tex images/bg_redux_pearl_mirror.xml images/bg_redux_wardrobe_bg.tex
images/bg_redux_wardrobe_bg.xml images/bg_spiral.tex images/bg_spiral.xml images/bg_spiral_anim.tex
images/bg_spiral_anim.xml images/bg_spiral_anim_overlay.tex images/bg_spiral_anim_overlay.xml
images/bg_spiral_fill1.tex images/bg_spiral_fill1.xml images/bg_spiral_fill2.tex images/bg_spiral_fill2.xml
images/bg_spiral_fill3.tex images/bg_spiral_fill3.xml images/bg_spiral_fill4.tex images/bg_spiral_fill4.xml
images/bg_spiral_fill5.tex images/bg_spiral_fill5.xml images/bg_spiral_fill6.tex images/bg_spiral_fill6.xml
images/bg_spiral_fill7.tex images/bg_spiral_fill7.xml images/bg_spiral_fill8.tex images/bg_spiral_fill8.xml
images/bg_spiral_fill_christmas1.tex images/bg_spiral_fill_christmas1.xml images/bg_spiral_fill_christmas2.tex
images/bg_spiral_fill_christmas2.xml images/bg_spiral_fill_halloween1.xml images/bg_spiral_fill_halloween2.xml
images/bg_spiral_fill_halloween3.xml images/bg_spiral_fill_halloween4.tex images/bg_spiral_fill_halloween4.xml
images/bg_spiral_fill_halloween5.tex images/bg_spiral_fill_halloween5.xml images/bg_spiral_fill_yotg1.tex
images/bg_spiral_fill_yotg1.xml images/bg_spiral_fill_yotg2.tex images/bg_spiral_fill_yotg2.xml images/bg_vignette.tex
images/bg_vignette.xml images/blit.tex images/blit.xml images/button_icons.tex images/button_icons.xml
images/button_icons2.tex images/button_icons2.xml images/circle.tex images/colour_cubes/beaver_vision_cc.tex
images/colour_cubes/blackout_cc.tex images/colour_cubes/caves_default.tex images/colour_cubes/day05_cc.tex
images/colour_cubes/dusk03_cc.tex images/colour_cubes/fungus_cc.tex images/colour_cubes/ghost_cc.tex
images/colour_cubes/identity_colourcube.tex images/colour_cubes/insane_day_cc.tex
images/colour_cubes/insane_dusk_cc.tex images/colour_cubes/insane_night_cc.tex images/colour_cubes/lavaarena2_cc.tex
images/colour_cubes/lunacy_regular_cc.tex images/colour_cubes/mole_vision_off_cc.tex
images/colour_cubes/mole_vision_on_cc.tex images/colour_cubes/moonstorm_cc.tex images/colour_cubes/night03_cc.tex
images/colour_cubes/night04_cc.tex images/colour_cubes/nightvision_fruit_cc.tex images/colour_cubes/purple_moon_cc.tex
images/colour_cubes/quagmire_cc.tex images/colour_cubes/ruins_dark_cc.tex images/colour_cubes/ruins_dim_cc.tex
images/colour_cubes/ruins_light_cc.tex images/colour_cubes/sinkhole_cc.tex images/colour_cubes/snow_cc.tex
images/colour_cubes/snowdusk_cc.tex images/colour_cubes/spring_day_cc.tex images/colour_cubes/spring_dusk_cc.tex
images/colour_cubes/spring_night_cc.tex images/colour_cubes/summer_day_cc.tex images/colour_cubes/summer_dusk_cc.tex
images/colour_cubes/summer_night_cc.tex images/command_wheel.tex images/command_wheel.xml
images/cookbook_asparagussoup.tex images/cookbook_asparagussoup.xml images/cookbook_baconeggs.tex
images/cookbook_baconeggs.xml images/cookbook_bananajuice.tex images/cookbook_bananajuice.xml
images/cookbook_bananapop.tex images/cookbook_bananapop.xml images/cookbook_barnaclepita.tex
images/cookbook_barnaclepita.xml images/cookbook_barnaclestuffedfishhead.tex
images/cookbook_barnaclestuffedfishhead.xml images/cookbook_barnaclesushi.tex images/cookbook_barnaclesushi.xml
images/cookbook_barnaclinguine.tex images/cookbook_barnaclinguine.xml images/cookbook_batnosehat.tex
images/cookbook_batnosehat.xml images/cookbook_beefalofeed.tex images/cookbook_beefalofeed.xml
images/cookbook_beefalotreat.tex images/cookbook_beefalotreat.xml images/cookbook_bonesoup.tex
images/cookbook_bonesoup.xml images/cookbook_bonestew.tex images/cookbook_bonestew.xml images/cookbook_bunnystew.tex
images/cookbook_bunnystew.xml images/cookbook_butterflymuffin.tex images/cookbook_butterflymuffin.xml
images/cookbook_californiaroll.tex images/cookbook_californiaroll.xml images/cookbook_ceviche.tex
images/cookbook_ceviche.xml images/cookbook_dragonchilisalad.tex images/cookbook_dragonchilisalad.xml
images/cookbook_dragonpie.tex images/cookbook_dragonpie.xml images/cookbook_dustmeringue.tex
images/cookbook_dustmeringue.xml images/cookbook_figatoni.tex images/cookbook_figatoni.xml images/cookbook_figkabab.tex
images/cookbook_figkabab.xml images/cookbook_fishsticks.tex images/cookbook_fishsticks.xml
images/cookbook_fishtacos.tex images/cookbook_fishtacos.xml images/cookbook_flowersalad.tex
images/cookbook_flowersalad.xml images/cookbook_freshfruitcrepes.tex images/cookbook_freshfruitcrepes.xml
images/cookbook_frogfishbowl.tex images/cookbook_frogfishbowl.xml images/cookbook_frogglebunwich.tex
images/cookbook_frogglebunwich.xml images/cookbook_frognewton.tex images/cookbook_frognewton.xml
images/cookbook_frozenbananadaiquiri.tex images/cookbook_frozenbananadaiquiri.xml images/cookbook_fruitmedley.tex
images/cookbook_fruitmedley.xml images/cookbook_gazpacho.tex images/cookbook_gazpacho.xml
images/cookbook_glowberrymousse.tex images/cookbook_glowberrymousse.xml images/cookbook_guacamole.tex
images/cookbook_guacamole.xml images/cookbook_honeyham.tex images/cookbook_honeyham.xml
images/cookbook_honeynuggets.tex images/cookbook_honeynuggets.xml images/cookbook_hotchili.tex
images/cookbook_hotchili.xml images/cookbook_icecream.tex images/cookbook_icecream.xml
images/cookbook_jammypreserves.tex images/cookbook_jammypreserves.xml images/cookbook_jellybean.tex
images/cookbook_jellybean.xml images/cookbook_justeggs.tex images/cookbook_justeggs.xml images/cookbook_kabobs.tex
images/cookbook_kabobs.xml images/cookbook_koalefig_trunk.tex images/cookbook_koalefig_trunk.xml
images/cookbook_leafloaf.tex images/cookbook_leafloaf.xml images/cookbook_leafymeatburger.tex
images/cookbook_leafymeatburger.xml images/cookbook_leafymeatsouffle.tex images/cookbook_leafymeatsouffle.xml
images/cookbook_lobsterbisque.tex images/cookbook_lobsterbisque.xml images/cookbook_lobsterdinner.tex
images/cookbook_lobsterdinner.xml images/cookbook_mandrakesoup.tex images/cookbook_mandrakesoup.xml
images/cookbook_mashedpotatoes.tex images/cookbook_mashedpotatoes.xml images/cookbook_meatballs.tex
images/cookbook_meatballs.xml images/cookbook_meatysalad.tex images/cookbook_meatysalad.xml
images/cookbook_monsterlasagna.tex images/cookbook_monsterlasagna.xml images/cookbook_monstertartare.tex
images/cookbook_monstertartare.xml images/cookbook_moqueca.tex images/cookbook_moqueca.xml
images/cookbook_nightmarepie.tex images/cookbook_nightmarepie.xml images/cookbook_pepperpopper.tex
images/cookbook_pepperpopper.xml images/cookbook_perogies.tex images/cookbook_perogies.xml
images/cookbook_potatosouffle.tex images/cookbook_potatosouffle.xml images/cookbook_potatotornado.tex
images/cookbook_potatotornado.xml images/cookbook_powcake.tex images/cookbook_powcake.xml
images/cookbook_pumpkincookie.tex images/cookbook_pumpkincookie.xml images/cookbook_ratatouille.tex
images/cookbook_ratatouille.xml images/cookbook_salsa.tex images/cookbook_salsa.xml images/cookbook_seafoodgumbo.tex
images/cookbook_seafoodgumbo.xml images/cookbook_shroombait.tex images/cookbook_shroombait.xml
images/cookbook_shroomcake.tex images/cookbook_shroomcake.xml images/cookbook_stuffedeggplant.tex
images/cookbook_stuffedeggplant.xml images/cookbook_surfnturf.tex images/cookbook_surfnturf.xml
images/cookbook_sweettea.tex images/cookbook_sweettea.xml images/cookbook_taffy.tex images/cookbook_taffy.xml
images/cookbook_talleggs.tex images/cookbook_talleggs.xml images/cookbook_trailmix.tex images/cookbook_trailmix.xml
images/cookbook_turkeydinner.tex images/cookbook_turkeydinner.xml images/cookbook_unagi.tex images/cookbook_unagi.xml
images/cookbook_veggieomlet.tex images/cookbook_veggieomlet.xml images/cookbook_vegstinger.tex
images/cookbook_vegstinger.xml images/cookbook_voltgoatjelly.tex images/cookbook_voltgoatjelly.xml
images/cookbook_waffles.tex images/cookbook_waffles.xml images/cookbook_watermelonicle.tex
images/cookbook_watermelonicle.xml images/cookbook_wetgoop.tex images/cookbook_wetgoop.xml images/crafting_menu.tex
images/crafting_menu.xml images/crafting_menu_avatars.tex images/crafting_menu_avatars.xml
images/crafting_menu_icons.tex images/crafting_menu_icons.xml images/customisation.tex images/customisation.xml
images/dialogcurly_9slice.tex images/dialogcurly_9slice.xml images/dialogrect_9slice.tex images/dialogrect_9slice.xml
images/emotes_generic.tex images/emotes_generic.xml images/emotes_walter.tex images/emotes_walter.xml
images/emotes_wanda.tex images/emotes_wanda.xml images/emotes_warly.tex images/emotes_warly.xml
images/emotes_wathgrithr.tex images/emotes_wathgrithr.xml images/emotes_waxwell.tex images/emotes_waxwell.xml
images/emotes_webber.tex images/emotes_webber.xml images/emotes_wendy.tex images/emotes_wendy.xml images/emotes_wes.tex
images/emotes_wes.xml images/emotes_wickerbottom.tex images/emotes_wickerbottom.xml images/emotes_willow.tex
images/emotes_willow.xml images/emotes_wilson.tex images/emotes_wilson.xml images/emotes_winona.tex
images/emotes_winona.xml images/emotes_wolfgang.tex images/emotes_wolfgang.xml images/emotes_wonkey.tex
images/emotes_wonkey.xml images/emotes_woodie.tex images/emotes_woodie.xml images/emotes_wormwood.tex
images/emotes_wormwood.xml images/emotes_wortox.tex images/emotes_wortox.xml images/emotes_wurt.tex
images/emotes_wurt.xml images/emotes_wx78.tex images/emotes_wx78.xml images/erosion.tex images/erosion_holo.tex
images/fepanel_fills.tex images/fepanel_fills.xml images/fepanels.tex images/fepanels.xml images/fepanels_redux.tex
images/fepanels_redux.xml images/fepanels_redux_shop_panel.xml images/fg_animated_portal.tex
images/fg_animated_portal.xml images/fg_trees.tex images/fg_trees.xml images/frontend.tex images/frontend.xml
images/frontend_redux.tex images/frontend_redux.xml images/frontscreen.tex images/frontscreen.xml images/fx.tex
images/fx.xml images/fx2.tex images/fx2.xml images/fx3.tex images/fx3.xml images/fx4.tex images/fx4.xml
images/giftpopup.tex images/giftpopup.xml images/global.tex images/global.xml images/global_redux.tex
images/global_redux.xml images/globalpanels2.tex images/globalpanels2.xml images/hud.tex images/hud.xml images/hud2.tex
images/hud2.xml images/iap_images_20s1.tex images/iap_images_20s1.xml images/iap_images_adventure_1.tex
images/iap_images_adventure_1.xml images/iap_images_ancient1.tex images/iap_images_ancient1.xml
images/iap_images_ancient1_items.tex images/iap_images_ancient1_items.xml images/iap_images_ancient2.tex
images/iap_images_ancient2.xml images/iap_images_ancient2_combo.tex images/iap_images_ancient2_combo.xml
images/iap_images_ancient2_items.tex images/iap_images_ancient2_items.xml images/iap_images_ancient3.tex
images/iap_images_ancient3.xml images/iap_images_artnouveau_items.tex images/iap_images_artnouveau_items.xml
images/iap_images_backpack_crab_resurrected.tex images/iap_images_backpack_crab_resurrected.xml
images/iap_images_backpack_deerclops_resurrected.tex images/iap_images_backpack_deerclops_resurrected.xml
images/iap_images_backpack_glommer_resurrected.tex images/iap_images_backpack_glommer_resurrected.xml
images/iap_images_backpack_mandrake_resurrected.tex images/iap_images_backpack_mandrake_resurrected.xml
images/iap_images_barber_items.tex images/iap_images_barber_items.xml images/iap_images_beefalo.tex
images/iap_images_beefalo.xml images/iap_images_boy_items.tex images/iap_images_boy_items.xml
images/iap_images_builderspack_items.tex images/iap_images_builderspack_items.xml images/iap_images_cawnival_items.tex
images/iap_images_cawnival_items.xml images/iap_images_character_wanda.tex images/iap_images_character_wanda.xml
images/iap_images_character_wormwood.tex images/iap_images_character_wormwood.xml
images/iap_images_character_wortox.tex images/iap_images_character_wortox.xml images/iap_images_character_wurt.tex
images/iap_images_character_wurt.xml images/iap_images_constant_bundle.tex images/iap_images_constant_bundle.xml
images/iap_images_container_items.tex images/iap_images_container_items.xml images/iap_images_costume_all.tex
images/iap_images_costume_all.xml images/iap_images_costume_all2.tex images/iap_images_costume_all2.xml
images/iap_images_costume_bundle.tex images/iap_images_costume_bundle.xml images/iap_images_costume_bundle2.tex
images/iap_images_costume_bundle2.xml images/iap_images_costume_clothes.tex images/iap_images_costume_clothes.xml
images/iap_images_costume_items.tex images/iap_images_costume_items.xml images/iap_images_critter_items.tex
images/iap_images_critter_items.xml images/iap_images_depths_bundle.tex images/iap_images_depths_bundle.xml
images/iap_images_factory_items.tex images/iap_images_factory_items.xml images/iap_images_fantasy_items2.tex
images/iap_images_fantasy_items2.xml images/iap_images_forge_armor.tex images/iap_images_forge_armor.xml
images/iap_images_forge_weapons.tex images/iap_images_forge_weapons.xml images/iap_images_formal1.tex
images/iap_images_formal1.xml images/iap_images_formal_all.tex images/iap_images_formal_all.xml
images/iap_images_garden_1.tex images/iap_images_garden_1.xml images/iap_images_gladiator.tex
images/iap_images_gladiator.xml images/iap_images_gothic_items.tex images/iap_images_gothic_items.xml
images/iap_images_gothic_items2.tex images/iap_images_gothic_items2.xml images/iap_images_hallowed.tex
images/iap_images_hallowed.xml images/iap_images_hallowed2.tex images/iap_images_hallowed2.xml
images/iap_images_hallowed3.tex images/iap_images_hallowed3.xml images/iap_images_hallowed_bundle.tex
images/iap_images_hallowed_bundle.xml images/iap_images_hallowed_bundle2.tex images/iap_images_hallowed_bundle2.xml
images/iap_images_hallowed_bundle3.tex images/iap_images_hallowed_bundle3.xml images/iap_images_hallowed_items.tex
images/iap_images_hallowed_items.xml images/iap_images_handmedown_items.tex images/iap_images_handmedown_items.xml
images/iap_images_harlequin_items.tex images/iap_images_harlequin_items.xml images/iap_images_haunteddoll_items.tex
images/iap_images_haunteddoll_items.xml images/iap_images_heart.tex images/iap_images_heart.xml
images/iap_images_hermitcrab_1.tex images/iap_images_hermitcrab_1.xml images/iap_images_hockey_items.tex
images/iap_images_hockey_items.xml images/iap_images_ice.tex images/iap_images_ice.xml images/iap_images_ice2.tex
images/iap_images_ice2.xml images/iap_images_ice3.tex images/iap_images_ice3.xml images/iap_images_ice_bundle.tex
images/iap_images_ice_bundle.xml images/iap_images_ice_bundle2.tex images/iap_images_ice_bundle2.xml
images/iap_images_kitchen_1.tex images/iap_images_kitchen_1.xml images/iap_images_lost_1.tex
images/iap_images_lost_1.xml images/iap_images_lostandfound_items.tex images/iap_images_lostandfound_items.xml
images/iap_images_lostandfound_items2.tex images/iap_images_lostandfound_items2.xml images/iap_images_lunar.tex
images/iap_images_lunar.xml images/iap_images_lunar2.tex images/iap_images_lunar2.xml images/iap_images_lunar3.tex
images/iap_images_lunar3.xml images/iap_images_lunar_all1.tex images/iap_images_lunar_all1.xml
images/iap_images_lunarplant_items.tex images/iap_images_lunarplant_items.xml images/iap_images_lunarshadow.tex
images/iap_images_lunarshadow.xml images/iap_images_lunarwestermystical_bundle.tex
images/iap_images_lunarwestermystical_bundle.xml images/iap_images_lunarwestern1.tex
images/iap_images_lunarwestern1.xml images/iap_images_magician_chest_shadow_resurrected.tex
images/iap_images_magician_chest_shadow_resurrected.xml images/iap_images_magma.tex images/iap_images_magma.xml
images/iap_images_magma_bundle.tex images/iap_images_magma_bundle.xml images/iap_images_masquerade.tex
images/iap_images_masquerade.xml images/iap_images_masquerade2.tex images/iap_images_masquerade2.xml
images/iap_images_masquerade3.tex images/iap_images_masquerade3.xml images/iap_images_mighty_items.tex
images/iap_images_mighty_items.xml images/iap_images_mystical.tex images/iap_images_mystical.xml
images/iap_images_mystical_lunarplant_western.tex images/iap_images_mystical_lunarplant_western.xml
images/iap_images_nature.tex images/iap_images_nature.xml images/iap_images_nature2.tex images/iap_images_nature2.xml
images/iap_images_nature3.tex images/iap_images_nature3.xml images/iap_images_nature_bundle.tex
images/iap_images_nature_bundle.xml images/iap_images_nature_bundle2.tex images/iap_images_nature_bundle2.xml
images/iap_images_pack_cawnival_items2.tex images/iap_images_pack_cawnival_items2.xml
images/iap_images_pack_spring_1.tex images/iap_images_pack_spring_1.xml images/iap_images_pack_wb_0.tex
images/iap_images_pack_wb_0.xml images/iap_images_pack_wb_1.tex images/iap_images_pack_wb_1.xml
images/iap_images_pack_wb_2.tex images/iap_images_pack_wb_2.xml images/iap_images_pack_wb_3.tex
images/iap_images_pack_wb_3.xml images/iap_images_pack_wb_4.tex images/iap_images_pack_wb_4.xml
images/iap_images_pack_wx78_gothicjewel_shadowdrones.tex images/iap_images_pack_wx78_gothicjewel_shadowdrones.xml
images/iap_images_pirate.tex images/iap_images_pirate.xml images/iap_images_pirate_1.tex images/iap_images_pirate_1.xml
images/iap_images_pirate_2.tex images/iap_images_pirate_2.xml images/iap_images_pirate_3.tex
images/iap_images_pirate_3.xml images/iap_images_relic.tex images/iap_images_relic.xml
images/iap_images_reliclostandfound_combo.tex images/iap_images_reliclostandfound_combo.xml
images/iap_images_researchlab2_science_resurrected.tex images/iap_images_researchlab2_science_resurrected.xml
images/iap_images_retro_items.tex images/iap_images_retro_items.xml images/iap_images_rose_batch1.tex
images/iap_images_rose_batch1.xml images/iap_images_rose_bundle.tex images/iap_images_rose_bundle.xml
images/iap_images_rose_furniture.tex images/iap_images_rose_furniture.xml images/iap_images_rose_furnitureitems.tex
images/iap_images_rose_furnitureitems.xml images/iap_images_rose_items.tex images/iap_images_rose_items.xml
images/iap_images_rosepirate.tex images/iap_images_rosepirate.xml images/iap_images_rosewestern20s_bundle.tex
images/iap_images_rosewestern20s_bundle.xml images/iap_images_seaside_items.tex images/iap_images_seaside_items.xml
images/iap_images_shadow.tex images/iap_images_shadow.xml images/iap_images_spring_bundle.tex
images/iap_images_spring_bundle.xml images/iap_images_springadventure_items.tex
images/iap_images_springadventure_items.xml images/iap_images_springoutdoors_items.tex
images/iap_images_springoutdoors_items.xml images/iap_images_starter_2019.tex images/iap_images_starter_2019.xml
images/iap_images_starter_2020.tex images/iap_images_starter_2020.xml images/iap_images_starter_2021.tex
images/iap_images_starter_2021.xml images/iap_images_starter_2023.tex images/iap_images_starter_2023.xml
images/iap_images_starter_2024.tex images/iap_images_starter_2024.xml images/iap_images_starter_2025.tex
images/iap_images_starter_2025.xml images/iap_images_starter_2026.tex images/iap_images_starter_2026.xml
images/iap_images_survivor.tex images/iap_images_survivor.xml images/iap_images_survivor_bundle.tex
images/iap_images_survivor_bundle.xml images/iap_images_survivorpirate.tex images/iap_images_survivorpirate.xml
images/iap_images_swamp_items.tex images/iap_images_swamp_items.xml images/iap_images_swamphawaiian_items.tex
images/iap_images_swamphawaiian_items.xml images/iap_images_swamphawaiiansurvivorpirate_bundle.tex
images/iap_images_swamphawaiiansurvivorpirate_bundle.xml images/iap_images_torso_hawaiian.tex
images/iap_images_torso_hawaiian.xml images/iap_images_valkyrie_items.tex images/iap_images_valkyrie_items.xml
images/iap_images_victorian.tex images/iap_images_victorian.xml images/iap_images_victorian2.tex
images/iap_images_victorian2.xml images/iap_images_victorian_bundle.tex images/iap_images_victorian_bundle.xml
images/iap_images_victorian_bundle2.tex images/iap_images_victorian_bundle2.xml images/iap_images_victorian_bundle3.tex
images/iap_images_victorian_bundle3.xml images/iap_images_victorian_furniture.tex
images/iap_images_victorian_furniture.xml images/iap_images_victorian_items.tex images/iap_images_victorian_items.xml
images/iap_images_victorian_items2.tex images/iap_images_victorian_items2.xml images/iap_images_wagstaffboat_items.tex
images/iap_images_wagstaffboat_items.xml images/iap_images_walter_deluxe.tex images/iap_images_walter_deluxe.xml
images/iap_images_wanda_deluxe.tex images/iap_images_wanda_deluxe.xml images/iap_images_wanda_deluxealt.tex
images/iap_images_wanda_deluxealt.xml images/iap_images_warly_deluxe.tex images/iap_images_warly_deluxe.xml
images/iap_images_wathgrithr_deluxe.tex images/iap_images_wathgrithr_deluxe.xml images/iap_images_waxwell_deluxe.tex
images/iap_images_waxwell_deluxe.xml images/iap_images_wearables_item.tex images/iap_images_wearables_item.xml
images/iap_images_webber_deluxe.tex images/iap_images_webber_deluxe.xml images/iap_images_wendwaltwort_combo.tex
images/iap_images_wendwaltwort_combo.xml images/iap_images_wendy_deluxe.tex images/iap_images_wendy_deluxe.xml
images/iap_images_wes_deluxe.tex images/iap_images_wes_deluxe.xml images/iap_images_western.tex
images/iap_images_western.xml images/iap_images_western2.tex images/iap_images_western2.xml
images/iap_images_western2_20s1.tex images/iap_images_western2_20s1.xml images/iap_images_western_items.tex
images/iap_images_western_items.xml images/iap_images_wickerbottom_deluxe.tex images/iap_images_wickerbottom_deluxe.xml
images/iap_images_wickerbottom_items.tex images/iap_images_wickerbottom_items.xml images/iap_images_willow_deluxe.tex
images/iap_images_willow_deluxe.xml images/iap_images_wilson_deluxe.tex images/iap_images_wilson_deluxe.xml
images/iap_images_winona_deluxe.tex images/iap_images_winona_deluxe.xml images/iap_images_wizard_items.tex
images/iap_images_wizard_items.xml images/iap_images_wolfgang_deluxe.tex images/iap_images_wolfgang_deluxe.xml
images/iap_images_woodie_deluxe.tex images/iap_images_woodie_deluxe.xml images/iap_images_woodworking_cawnival.tex
images/iap_images_woodworking_cawnival.xml images/iap_images_woodworking_fantasy.tex
images/iap_images_woodworking_fantasy.xml images/iap_images_woodworking_hallowed.tex
images/iap_images_woodworking_hallowed.xml images/iap_images_woodworking_handmade.tex
images/iap_images_woodworking_handmade.xml images/iap_images_woodworking_western.tex
images/iap_images_woodworking_western.xml images/iap_images_wormwood_deluxe.tex images/iap_images_wormwood_deluxe.xml
images/iap_images_wormwood_deluxealt.tex images/iap_images_wormwood_deluxealt.xml images/iap_images_wortox_deluxe.tex
images/iap_images_wortox_deluxe.xml images/iap_images_wrestler_promo1.tex images/iap_images_wrestler_promo1.xml
images/iap_images_wrestler_promo2.tex images/iap_images_wrestler_promo2.xml images/iap_images_wrestler_wathgrithr.tex
images/iap_images_wrestler_wathgrithr.xml images/iap_images_wrestler_webber.tex images/iap_images_wrestler_webber.xml
images/iap_images_wrestler_wes.tex images/iap_images_wrestler_wes.xml images/iap_images_wrestler_winona.tex
images/iap_images_wrestler_winona.xml images/iap_images_wrestler_wolfgang.tex images/iap_images_wrestler_wolfgang.xml
images/iap_images_wrestler_wx78.tex images/iap_images_wrestler_wx78.xml images/iap_images_wurt_deluxe.tex
images/iap_images_wurt_deluxe.xml images/iap_images_wurt_deluxealt.tex images/iap_images_wurt_deluxealt.xml
images/iap_images_wx78_deluxe.tex images/iap_images_wx78_deluxe.xml images/iap_images_wx78_gothicjewel.tex
images/iap_images_wx78_gothicjewel.xml images/iap_images_wx78_gothicjewel_all.tex
images/iap_images_wx78_gothicjewel_all.xml images/iap_images_yotc_builder.tex images/iap_images_yotc_builder.xml
images/iap_images_yotc_bundle.tex images/iap_images_yotc_bundle.xml images/iap_images_yotc_fledgling.tex
images/iap_images_yotc_fledgling.xml images/iap_images_yotc_survivalist.tex images/iap_images_yotc_survivalist.xml
images/iap_images_yotcc_bundle.tex images/iap_images_yotcc_bundle.xml images/iap_images_yule.tex
images/iap_images_yule.xml images/iap_images_yule2.tex images/iap_images_yule2.xml images/iap_images_yule3.tex
images/iap_images_yule3.xml images/iap_images_yule4.tex images/iap_images_yule4.xml images/iap_images_yule_bundle.tex
images/iap_images_yule_bundle.xml images/iap_images_yule_bundle2.tex images/iap_images_yule_bundle2.xml
images/iap_images_yule_bundle3.tex images/iap_images_yule_bundle3.xml images/iap_images_yule_bundle4.tex
images/iap_images_yule_bundle4.xml images/iap_images_yule_items.tex images/iap_images_yule_items.xml
images/inventoryimages.tex images/inventoryimages.xml images/inventoryimages1.tex images/inventoryimages1.xml
images/inventoryimages2.tex images/inventoryimages2.xml images/inventoryimages3.tex images/inventoryimages3.xml
images/inventoryimages4.tex images/inventoryimages4.xml images/inventoryimages_inverse.xml
images/lavaarena_achievements.tex images/lavaarena_achievements.xml images/lavaarena_frontend.tex
images/lavaarena_frontend.xml images/lavaarena_hud.tex images/lavaarena_hud.xml images/lavaarena_quests.tex
images/lavaarena_quests.xml images/lavaarena_unlocks.tex images/lavaarena_unlocks.xml images/lavaarena_unlocks2.tex
images/lavaarena_unlocks2.xml images/lavaarena_wave.tex images/loading_screen.tex images/loading_screen.xml
images/loading_screen_icons.tex images/loading_screen_icons.xml images/lobbyscreen.tex images/lobbyscreen.xml
images/lunacy_corner_lunacy_corner0001.tex images/lunacy_corner_lunacy_corner0001.xml
images/lunacy_corner_lunacy_corner0002.tex images/lunacy_corner_lunacy_corner0002.xml
images/lunacy_corner_lunacy_corner0003.tex images/lunacy_corner_lunacy_corner0003.xml
images/lunacy_corner_lunacy_corner0004.tex images/lunacy_corner_lunacy_corner0004.xml
images/lunacy_corner_lunacy_corner0005.tex images/lunacy_corner_lunacy_corner0005.xml
images/lunacy_corner_lunacy_corner0006.tex images/lunacy_corner_lunacy_corner0006.xml
images/lunacy_corner_lunacy_corner0007.tex images/lunacy_corner_lunacy_corner0007.xml
images/lunacy_corner_lunacy_corner0008.tex images/lunacy_corner_lunacy_corner0008.xml
images/lunacy_corner_lunacy_corner0009.tex images/lunacy_corner_lunacy_corner0009.xml
images/lunacy_corner_lunacy_corner0010.tex images/lunacy_corner_lunacy_corner0010.xml
images/lunacy_corner_lunacy_corner0011.tex images/lunacy_corner_lunacy_corner0011.xml
images/lunacy_corner_lunacy_corner0012.tex images/lunacy_corner_lunacy_corner0012.xml
images/lunacy_corner_lunacy_corner0013.tex images/lunacy_corner_lunacy_corner0013.xml
images/lunacy_corner_lunacy_corner0014.tex images/lunacy_corner_lunacy_corner0014.xml
images/lunacy_corner_lunacy_corner0015.tex images/lunacy_corner_lunacy_corner0015.xml
images/lunacy_corner_lunacy_corner0016.tex images/lunacy_corner_lunacy_corner0016.xml
images/lunacy_corner_lunacy_corner0017.tex images/lunacy_corner_lunacy_corner0017.xml
images/lunacy_corner_lunacy_corner0018.tex images/lunacy_corner_lunacy_corner0018.xml
images/lunacy_corner_lunacy_corner0019.tex images/lunacy_corner_lunacy_corner0019.xml
images/lunacy_corner_lunacy_corner0020.tex images/lunacy_corner_lunacy_corner0020.xml
images/lunacy_corner_lunacy_corner0021.tex images/lunacy_corner_lunacy_corner0021.xml
images/lunacy_corner_lunacy_corner0022.tex images/lunacy_corner_lunacy_corner0022.xml
images/lunacy_corner_lunacy_corner0023.tex images/lunacy_corner_lunacy_corner0023.xml
images/lunacy_corner_lunacy_corner0024.tex images/lunacy_corner_lunacy_corner0024.xml
images/lunacy_corner_lunacy_corner0025.tex images/lunacy_corner_lunacy_corner0025.xml
images/lunacy_corner_lunacy_corner0026.tex images/lunacy_corner_lunacy_corner0026.xml
images/lunacy_corner_lunacy_corner0027.tex images/lunacy_corner_lunacy_corner0027.xml
images/lunacy_corner_lunacy_corner0028.tex images/lunacy_corner_lunacy_corner0028.xml
images/lunacy_corner_lunacy_corner0029.tex images/lunacy_corner_lunacy_corner0029.xml
images/lunacy_corner_lunacy_corner0030.tex images/lunacy_corner_lunacy_corner0030.xml
images/lunacy_corner_lunacy_corner0031.tex images/lunacy_corner_lunacy_corner0031.xml
images/lunacy_corner_lunacy_corner0032.tex images/lunacy_corner_lunacy_corner0032.xml
images/lunacy_corner_lunacy_corner0033.tex images/lunacy_corner_lunacy_corner0033.xml
images/lunacy_corner_lunacy_corner0034.tex images/lunacy_corner_lunacy_corner0034.xml
images/lunacy_corner_lunacy_corner0035.tex images/lunacy_corner_lunacy_corner0035.xml
images/lunacy_corner_lunacy_corner0036.tex images/lunacy_corner_lunacy_corner0036.xml
images/lunacy_corner_lunacy_corner0037.tex images/lunacy_corner_lunacy_corner0037.xml
images/lunacy_corner_lunacy_corner0038.tex images/lunacy_corner_lunacy_corner0038.xml
images/lunacy_corner_lunacy_corner0039.tex images/lunacy_corner_lunacy_corner0039.xml
images/lunacy_corner_lunacy_corner0040.tex images/lunacy_corner_lunacy_corner0040.xml
images/lunacy_over_lunacy_over0001.tex images/lunacy_over_lunacy_over0001.xml images/lunacy_over_lunacy_over0002.tex
images/lunacy_over_lunacy_over0002.xml images/lunacy_over_lunacy_over0003.tex images/lunacy_over_lunacy_over0003.xml
images/lunacy_over_lunacy_over0004.tex images/lunacy_over_lunacy_over0004.xml images/lunacy_over_lunacy_over0005.tex
images/lunacy_over_lunacy_over0005.xml images/lunacy_over_lunacy_over0006.tex images/lunacy_over_lunacy_over0006.xml
images/lunacy_over_lunacy_over0007.tex images/lunacy_over_lunacy_over0007.xml images/lunacy_over_lunacy_over0008.tex
images/lunacy_over_lunacy_over0008.xml images/lunacy_over_lunacy_over0009.tex images/lunacy_over_lunacy_over0009.xml
images/lunacy_over_lunacy_over0010.tex images/lunacy_over_lunacy_over0010.xml images/lunacy_over_lunacy_over0011.tex
images/lunacy_over_lunacy_over0011.xml images/lunacy_over_lunacy_over0012.tex images/lunacy_over_lunacy_over0012.xml
images/lunacy_over_lunacy_over0013.tex images/lunacy_over_lunacy_over0013.xml images/lunacy_over_lunacy_over0014.tex
images/lunacy_over_lunacy_over0014.xml images/lunacy_over_lunacy_over0015.tex images/lunacy_over_lunacy_over0015.xml
images/lunacy_over_lunacy_over0016.tex images/lunacy_over_lunacy_over0016.xml images/lunacy_over_lunacy_over0017.tex
images/lunacy_over_lunacy_over0017.xml images/lunacy_over_lunacy_over0018.tex images/lunacy_over_lunacy_over0018.xml
images/lunacy_over_lunacy_over0019.tex images/lunacy_over_lunacy_over0019.xml images/lunacy_over_lunacy_over0020.tex
images/lunacy_over_lunacy_over0020.xml images/lunacy_over_lunacy_over0021.tex images/lunacy_over_lunacy_over0021.xml
images/lunacy_over_lunacy_over0022.tex images/lunacy_over_lunacy_over0022.xml images/lunacy_over_lunacy_over0023.tex
images/lunacy_over_lunacy_over0023.xml images/lunacy_over_lunacy_over0024.tex images/lunacy_over_lunacy_over0024.xml
images/lunacy_over_lunacy_over0025.tex images/lunacy_over_lunacy_over0025.xml images/lunacy_over_lunacy_over0026.tex
images/lunacy_over_lunacy_over0026.xml images/lunacy_over_lunacy_over0027.tex images/lunacy_over_lunacy_over0027.xml
images/lunacy_over_lunacy_over0028.tex images/lunacy_over_lunacy_over0028.xml images/lunacy_over_lunacy_over0029.tex
images/lunacy_over_lunacy_over0029.xml images/lunacy_over_lunacy_over0030.tex images/lunacy_over_lunacy_over0030.xml
images/lunacy_over_lunacy_over0031.tex images/lunacy_over_lunacy_over0031.xml images/lunacy_over_lunacy_over0032.tex
images/lunacy_over_lunacy_over0032.xml images/lunacy_over_lunacy_over0033.tex images/lunacy_over_lunacy_over0033.xml
images/lunacy_over_lunacy_over0034.tex images/lunacy_over_lunacy_over0034.xml images/lunacy_over_lunacy_over0035.tex
images/lunacy_over_lunacy_over0035.xml images/lunacy_over_lunacy_over0036.tex images/lunacy_over_lunacy_over0036.xml
images/lunacy_over_lunacy_over0037.tex images/lunacy_over_lunacy_over0037.xml images/lunacy_over_lunacy_over0038.tex
images/lunacy_over_lunacy_over0038.xml images/lunacy_over_lunacy_over0039.tex images/lunacy_over_lunacy_over0039.xml
images/lunacy_over_lunacy_over0040.tex images/lunacy_over_lunacy_over0040.xml images/lunacy_over_lunacy_over0041.tex
images/lunacy_over_lunacy_over0041.xml images/lunacy_over_lunacy_over0042.tex images/lunacy_over_lunacy_over0042.xml
images/lunacy_over_lunacy_over0043.tex images/lunacy_over_lunacy_over0043.xml images/lunacy_over_lunacy_over0044.tex
images/lunacy_over_lunacy_over0044.xml images/maze.tex images/maze.xml images/mini_pathnoise.tex
images/minimap_paper.tex images/motd.xml images/motd_box1.xml images/motd_box10.xml images/motd_box2.xml
images/motd_box3.xml images/motd_box4.xml images/motd_box5.xml images/motd_box6.xml images/motd_box7.xml
images/motd_box8.xml images/motd_box9.xml images/motd_fallbacks_box1.tex images/motd_fallbacks_box1.xml
images/motd_fallbacks_box2.tex images/motd_fallbacks_box2.xml images/motd_fallbacks_box3.tex
images/motd_fallbacks_box3.xml images/motd_fallbacks_box4.tex images/motd_fallbacks_box4.xml
images/motd_fallbacks_box5.tex images/motd_fallbacks_box5.xml images/motd_fallbacks_box6.tex
images/motd_fallbacks_box6.xml images/names_gold_cn_pearl.tex images/names_gold_cn_pearl.xml
images/names_gold_cn_random.tex images/names_gold_cn_random.xml images/names_gold_cn_walter.tex
images/names_gold_cn_walter.xml images/names_gold_cn_wanda.tex images/names_gold_cn_wanda.xml
images/names_gold_cn_warly.tex images/names_gold_cn_warly.xml images/names_gold_cn_wathgrithr.tex
images/names_gold_cn_wathgrithr.xml images/names_gold_cn_waxwell.tex images/names_gold_cn_waxwell.xml
images/names_gold_cn_webber.tex images/names_gold_cn_webber.xml images/names_gold_cn_wendy.tex
images/names_gold_cn_wendy.xml images/names_gold_cn_wes.tex images/names_gold_cn_wes.xml
images/names_gold_cn_wickerbottom.tex images/names_gold_cn_wickerbottom.xml images/names_gold_cn_willow.tex
images/names_gold_cn_willow.xml images/names_gold_cn_wilson.tex images/names_gold_cn_wilson.xml
images/names_gold_cn_winona.tex images/names_gold_cn_winona.xml images/names_gold_cn_wolfgang.tex
images/names_gold_cn_wolfgang.xml images/names_gold_cn_wonkey.tex images/names_gold_cn_wonkey.xml
images/names_gold_cn_woodie.tex images/names_gold_cn_woodie.xml images/names_gold_cn_wormwood.tex
images/names_gold_cn_wormwood.xml images/names_gold_cn_wortox.tex images/names_gold_cn_wortox.xml
images/names_gold_cn_wurt.tex images/names_gold_cn_wurt.xml images/names_gold_cn_wx78.tex images/names_gold_cn_wx78.xml
images/names_gold_pearl.tex images/names_gold_pearl.xml images/names_gold_random.tex images/names_gold_random.xml
images/names_gold_walter.tex images/names_gold_walter.xml images/names_gold_wanda.tex images/names_gold_wanda.xml
images/names_gold_warly.tex images/names_gold_warly.xml images/names_gold_wathgrithr.tex
images/names_gold_wathgrithr.xml images/names_gold_waxwell.tex images/names_gold_waxwell.xml
images/names_gold_webber.tex images/names_gold_webber.xml images/names_gold_wendy.tex images/names_gold_wendy.xml
images/names_gold_wes.tex images/names_gold_wes.xml images/names_gold_wickerbottom.tex
images/names_gold_wickerbottom.xml images/names_gold_willow.tex images/names_gold_willow.xml
images/names_gold_wilson.tex images/names_gold_wilson.xml images/names_gold_winona.tex images/names_gold_winona.xml
images/names_gold_wolfgang.tex images/names_gold_wolfgang.xml images/names_gold_wonkey.tex images/names_gold_wonkey.xml
images/names_gold_woodie.tex images/names_gold_woodie.xml images/names_gold_wormwood.tex images/names_gold_wormwood.xml
images/names_gold_wortox.tex images/names_gold_wortox.xml images/names_gold_wurt.tex images/names_gold_wurt.xml
images/names_gold_wx78.tex images/names_gold_wx78.xml images/names_pearl.tex images/names_pearl.xml
images/names_random.tex images/names_random.xml images/names_walter.tex images/names_walter.xml images/names_wanda.tex
images/names_wanda.xml images/names_warly.tex images/names_warly.xml images/names_wathgrithr.tex
images/names_wathgrithr.xml images/names_waxwell.tex images/names_waxwell.xml images/names_webber.tex
images/names_webber.xml images/names_wendy.tex images/names_wendy.xml images/names_wes.tex images/names_wes.xml
images/names_wickerbottom.tex images/names_wickerbottom.xml images/names_willow.tex images/names_willow.xml
images/names_wilson.tex images/names_wilson.xml images/names_winona.tex images/names_winona.xml
images/names_wolfgang.tex images/names_wolfgang.xml images/names_wonkey.tex images/names_wonkey.xml
images/names_woodie.tex images/names_woodie.xml images/names_wormwood.tex images/names_wormwood.xml
images/names_wortox.tex images/names_wortox.xml images/names_wurt.tex images/names_wurt.xml images/names_wx78.tex
images/names_wx78.xml images/new_host_picker.tex images/new_host_picker.xml images/npcchatflairs.tex
images/npcchatflairs.xml images/nx.tex images/nx.xml images/nx_controllers.tex images/nx_controllers.xml
images/options.tex images/options.xml images/options_bg.tex images/options_bg.xml images/overlays_lunacy.tex
images/overlays_moonstorm.tex images/overlays_moonstorm.xml images/pathnoise.tex images/plantregistry.tex
images/plantregistry.xml images/playerportrait_playerportrait_bg_altarstatue.tex
images/playerportrait_playerportrait_bg_altarstatue.xml images/playerportrait_playerportrait_bg_amuletorangeplanet.tex
images/playerportrait_playerportrait_bg_amuletorangeplanet.xml
images/playerportrait_playerportrait_bg_amuletredrose.tex images/playerportrait_playerportrait_bg_amuletredrose.xml
images/playerportrait_playerportrait_bg_amuletyellowan.tex images/playerportrait_playerportrait_bg_amuletyellowan.xml
images/playerportrait_playerportrait_bg_anchornautical.tex images/playerportrait_playerportrait_bg_anchornautical.xml
images/playerportrait_playerportrait_bg_armormarbleplanet.tex
images/playerportrait_playerportrait_bg_armormarbleplanet.xml images/playerportrait_playerportrait_bg_armorruinsan.tex
images/playerportrait_playerportrait_bg_armorruinsan.xml
images/playerportrait_playerportrait_bg_arrowsignpostcircus.tex
images/playerportrait_playerportrait_bg_arrowsignpostcircus.xml
images/playerportrait_playerportrait_bg_beargerfursack_rose.tex
images/playerportrait_playerportrait_bg_beargerfursack_rose.xml
images/playerportrait_playerportrait_bg_beargervestrose.tex images/playerportrait_playerportrait_bg_beargervestrose.xml
images/playerportrait_playerportrait_bg_beeboxcrystal.tex images/playerportrait_playerportrait_bg_beeboxcrystal.xml
images/playerportrait_playerportrait_bg_beeboxinsect.tex images/playerportrait_playerportrait_bg_beeboxinsect.xml
images/playerportrait_playerportrait_bg_beefalo.tex images/playerportrait_playerportrait_bg_beefalo.xml
images/playerportrait_playerportrait_bg_beefalohatklaus.tex images/playerportrait_playerportrait_bg_beefalohatklaus.xml
images/playerportrait_playerportrait_bg_birchnut.tex images/playerportrait_playerportrait_bg_birchnut.xml
images/playerportrait_playerportrait_bg_birdcagecircus.tex images/playerportrait_playerportrait_bg_birdcagecircus.xml
images/playerportrait_playerportrait_bg_boarilla.tex images/playerportrait_playerportrait_bg_boarilla.xml
images/playerportrait_playerportrait_bg_boarlord.tex images/playerportrait_playerportrait_bg_boarlord.xml
images/playerportrait_playerportrait_bg_boatnautical.tex images/playerportrait_playerportrait_bg_boatnautical.xml
images/playerportrait_playerportrait_bg_brokenclock.tex images/playerportrait_playerportrait_bg_brokenclock.xml
images/playerportrait_playerportrait_bg_camp.tex images/playerportrait_playerportrait_bg_camp.xml
images/playerportrait_playerportrait_bg_canerose.tex images/playerportrait_playerportrait_bg_canerose.xml
images/playerportrait_playerportrait_bg_car.tex images/playerportrait_playerportrait_bg_car.xml
images/playerportrait_playerportrait_bg_cardinals.tex images/playerportrait_playerportrait_bg_cardinals.xml
images/playerportrait_playerportrait_bg_coldfirepitan.tex images/playerportrait_playerportrait_bg_coldfirepitan.xml
images/playerportrait_playerportrait_bg_coldfirepitteeth.tex
images/playerportrait_playerportrait_bg_coldfirepitteeth.xml images/playerportrait_playerportrait_bg_cookpotplanet.tex
images/playerportrait_playerportrait_bg_cookpotplanet.xml images/playerportrait_playerportrait_bg_cottontree.tex
images/playerportrait_playerportrait_bg_cottontree.xml images/playerportrait_playerportrait_bg_deciduousforest.tex
images/playerportrait_playerportrait_bg_deciduousforest.xml
images/playerportrait_playerportrait_bg_dragonflychestkraken.tex
images/playerportrait_playerportrait_bg_dragonflychestkraken.xml
images/playerportrait_playerportrait_bg_dragonflyfurnacecrystal.tex
images/playerportrait_playerportrait_bg_dragonflyfurnacecrystal.xml
images/playerportrait_playerportrait_bg_elementals.tex images/playerportrait_playerportrait_bg_elementals.xml
images/playerportrait_playerportrait_bg_eyebrellahat_insect.tex
images/playerportrait_playerportrait_bg_eyebrellahat_insect.xml
images/playerportrait_playerportrait_bg_eyebrellahatcrystal.tex
images/playerportrait_playerportrait_bg_eyebrellahatcrystal.xml
images/playerportrait_playerportrait_bg_eyebrellahatrose.tex
images/playerportrait_playerportrait_bg_eyebrellahatrose.xml images/playerportrait_playerportrait_bg_factory.tex
images/playerportrait_playerportrait_bg_factory.xml images/playerportrait_playerportrait_bg_fancyarch.tex
images/playerportrait_playerportrait_bg_fancyarch.xml images/playerportrait_playerportrait_bg_featherhatcircus.tex
images/playerportrait_playerportrait_bg_featherhatcircus.xml images/playerportrait_playerportrait_bg_fence.tex
images/playerportrait_playerportrait_bg_fence.xml images/playerportrait_playerportrait_bg_fencepattern.tex
images/playerportrait_playerportrait_bg_fencepattern.xml
images/playerportrait_playerportrait_bg_firesuppressorcircus.tex
images/playerportrait_playerportrait_bg_firesuppressorcircus.xml
images/playerportrait_playerportrait_bg_fishboxnautical.tex images/playerportrait_playerportrait_bg_fishboxnautical.xml
images/playerportrait_playerportrait_bg_flames.tex images/playerportrait_playerportrait_bg_flames.xml
images/playerportrait_playerportrait_bg_foods.tex images/playerportrait_playerportrait_bg_foods.xml
images/playerportrait_playerportrait_bg_forestaltar.tex images/playerportrait_playerportrait_bg_forestaltar.xml
images/playerportrait_playerportrait_bg_forestfire.tex images/playerportrait_playerportrait_bg_forestfire.xml
images/playerportrait_playerportrait_bg_garden.tex images/playerportrait_playerportrait_bg_garden.xml
images/playerportrait_playerportrait_bg_gnaw.tex images/playerportrait_playerportrait_bg_gnaw.xml
images/playerportrait_playerportrait_bg_grasslands.tex images/playerportrait_playerportrait_bg_grasslands.xml
images/playerportrait_playerportrait_bg_gravestones.tex images/playerportrait_playerportrait_bg_gravestones.xml
images/playerportrait_playerportrait_bg_graveyard.tex images/playerportrait_playerportrait_bg_graveyard.xml
images/playerportrait_playerportrait_bg_graveyard2.tex images/playerportrait_playerportrait_bg_graveyard2.xml
images/playerportrait_playerportrait_bg_greenstaff_planet.tex
images/playerportrait_playerportrait_bg_greenstaff_planet.xml images/playerportrait_playerportrait_bg_greenstaffan.tex
images/playerportrait_playerportrait_bg_greenstaffan.xml images/playerportrait_playerportrait_bg_hallowedornaments.tex
images/playerportrait_playerportrait_bg_hallowedornaments.xml
images/playerportrait_playerportrait_bg_hambatnautical.tex images/playerportrait_playerportrait_bg_hambatnautical.xml
images/playerportrait_playerportrait_bg_heart1.tex images/playerportrait_playerportrait_bg_heart1.xml
images/playerportrait_playerportrait_bg_heart2.tex images/playerportrait_playerportrait_bg_heart2.xml
images/playerportrait_playerportrait_bg_heatrock_planet.tex images/playerportrait_playerportrait_bg_heatrock_planet.xml
images/playerportrait_playerportrait_bg_heatrockfire.tex images/playerportrait_playerportrait_bg_heatrockfire.xml
images/playerportrait_playerportrait_bg_hivehatan.tex images/playerportrait_playerportrait_bg_hivehatan.xml
images/playerportrait_playerportrait_bg_iceboxcrystal.tex images/playerportrait_playerportrait_bg_iceboxcrystal.xml
images/playerportrait_playerportrait_bg_lamppost.tex images/playerportrait_playerportrait_bg_lamppost.xml
images/playerportrait_playerportrait_bg_lanterncrystal.tex images/playerportrait_playerportrait_bg_lanterncrystal.xml
images/playerportrait_playerportrait_bg_lanterninsect.tex images/playerportrait_playerportrait_bg_lanterninsect.xml
images/playerportrait_playerportrait_bg_lava.tex images/playerportrait_playerportrait_bg_lava.xml
images/playerportrait_playerportrait_bg_lavaarena.tex images/playerportrait_playerportrait_bg_lavaarena.xml
images/playerportrait_playerportrait_bg_lightningrodnautical.tex
images/playerportrait_playerportrait_bg_lightningrodnautical.xml
images/playerportrait_playerportrait_bg_livingforest.tex images/playerportrait_playerportrait_bg_livingforest.xml
images/playerportrait_playerportrait_bg_lonecarrot.tex images/playerportrait_playerportrait_bg_lonecarrot.xml
images/playerportrait_playerportrait_bg_lumpyevergreen.tex images/playerportrait_playerportrait_bg_lumpyevergreen.xml
images/playerportrait_playerportrait_bg_marblestatue.tex images/playerportrait_playerportrait_bg_marblestatue.xml
images/playerportrait_playerportrait_bg_marshhouse.tex images/playerportrait_playerportrait_bg_marshhouse.xml
images/playerportrait_playerportrait_bg_mastnautical.tex images/playerportrait_playerportrait_bg_mastnautical.xml
images/playerportrait_playerportrait_bg_mastupgradelampnautical.tex
images/playerportrait_playerportrait_bg_mastupgradelampnautical.xml
images/playerportrait_playerportrait_bg_mastupgradelightningrodnautical.tex
images/playerportrait_playerportrait_bg_mastupgradelightningrodnautical.xml
images/playerportrait_playerportrait_bg_messylab.tex images/playerportrait_playerportrait_bg_messylab.xml
images/playerportrait_playerportrait_bg_monsterspawn.tex images/playerportrait_playerportrait_bg_monsterspawn.xml
images/playerportrait_playerportrait_bg_moonstarstaffcrystal.tex
images/playerportrait_playerportrait_bg_moonstarstaffcrystal.xml images/playerportrait_playerportrait_bg_mushroom.tex
images/playerportrait_playerportrait_bg_mushroom.xml images/playerportrait_playerportrait_bg_mushroomlight2an.tex
images/playerportrait_playerportrait_bg_mushroomlight2an.xml
images/playerportrait_playerportrait_bg_mushroomlightan.tex images/playerportrait_playerportrait_bg_mushroomlightan.xml
images/playerportrait_playerportrait_bg_none.tex images/playerportrait_playerportrait_bg_none.xml
images/playerportrait_playerportrait_bg_oven.tex images/playerportrait_playerportrait_bg_oven.xml
images/playerportrait_playerportrait_bg_panflute_insect.tex images/playerportrait_playerportrait_bg_panflute_insect.xml
images/playerportrait_playerportrait_bg_panflutean.tex images/playerportrait_playerportrait_bg_panflutean.xml
images/playerportrait_playerportrait_bg_penguins.tex images/playerportrait_playerportrait_bg_penguins.xml
images/playerportrait_playerportrait_bg_pighouse.tex images/playerportrait_playerportrait_bg_pighouse.xml
images/playerportrait_playerportrait_bg_plates.tex images/playerportrait_playerportrait_bg_plates.xml
images/playerportrait_playerportrait_bg_portal.tex images/playerportrait_playerportrait_bg_portal.xml
images/playerportrait_playerportrait_bg_pothanger.tex images/playerportrait_playerportrait_bg_pothanger.xml
images/playerportrait_playerportrait_bg_pottedferncotl.tex images/playerportrait_playerportrait_bg_pottedferncotl.xml
images/playerportrait_playerportrait_bg_pottedfernrose.tex images/playerportrait_playerportrait_bg_pottedfernrose.xml
images/playerportrait_playerportrait_bg_pumpkinlantern.tex images/playerportrait_playerportrait_bg_pumpkinlantern.xml
images/playerportrait_playerportrait_bg_quagmiretournamentbronze.tex
images/playerportrait_playerportrait_bg_quagmiretournamentbronze.xml
images/playerportrait_playerportrait_bg_quagmiretournamentgold.tex
images/playerportrait_playerportrait_bg_quagmiretournamentgold.xml
images/playerportrait_playerportrait_bg_quagmiretournamentsilver.tex
images/playerportrait_playerportrait_bg_quagmiretournamentsilver.xml
images/playerportrait_playerportrait_bg_rabbithouseyule.tex images/playerportrait_playerportrait_bg_rabbithouseyule.xml
images/playerportrait_playerportrait_bg_rainometercircus.tex
images/playerportrait_playerportrait_bg_rainometercircus.xml
images/playerportrait_playerportrait_bg_researchlab2crystal.tex
images/playerportrait_playerportrait_bg_researchlab2crystal.xml
images/playerportrait_playerportrait_bg_researchlab3crystal.tex
images/playerportrait_playerportrait_bg_researchlab3crystal.xml
images/playerportrait_playerportrait_bg_researchlab3monster.tex
images/playerportrait_playerportrait_bg_researchlab3monster.xml
images/playerportrait_playerportrait_bg_researchlabgreen.tex
images/playerportrait_playerportrait_bg_researchlabgreen.xml images/playerportrait_playerportrait_bg_rocks.tex
images/playerportrait_playerportrait_bg_rocks.xml images/playerportrait_playerportrait_bg_roseportal.tex
images/playerportrait_playerportrait_bg_roseportal.xml images/playerportrait_playerportrait_bg_ruinsbatan.tex
images/playerportrait_playerportrait_bg_ruinsbatan.xml images/playerportrait_playerportrait_bg_ruinshatan.tex
images/playerportrait_playerportrait_bg_ruinshatan.xml images/playerportrait_playerportrait_bg_saltboxnautical.tex
images/playerportrait_playerportrait_bg_saltboxnautical.xml images/playerportrait_playerportrait_bg_saltboxshaker.tex
images/playerportrait_playerportrait_bg_saltboxshaker.xml images/playerportrait_playerportrait_bg_shoreline.tex
images/playerportrait_playerportrait_bg_shoreline.xml images/playerportrait_playerportrait_bg_spawngate.tex
images/playerportrait_playerportrait_bg_spawngate.xml images/playerportrait_playerportrait_bg_spidermarsh.tex
images/playerportrait_playerportrait_bg_spidermarsh.xml images/playerportrait_playerportrait_bg_spikymarsh.tex
images/playerportrait_playerportrait_bg_spikymarsh.xml
images/playerportrait_playerportrait_bg_steeringwheelnautical.tex
images/playerportrait_playerportrait_bg_steeringwheelnautical.xml
images/playerportrait_playerportrait_bg_suspisciousdirtpile.tex
images/playerportrait_playerportrait_bg_suspisciousdirtpile.xml
images/playerportrait_playerportrait_bg_telebasecrystal.tex images/playerportrait_playerportrait_bg_telebasecrystal.xml
images/playerportrait_playerportrait_bg_telestaffcrystal.tex
images/playerportrait_playerportrait_bg_telestaffcrystal.xml images/playerportrait_playerportrait_bg_tentan.tex
images/playerportrait_playerportrait_bg_tentan.xml images/playerportrait_playerportrait_bg_tentcircus.tex
images/playerportrait_playerportrait_bg_tentcircus.xml images/playerportrait_playerportrait_bg_thickforest.tex
images/playerportrait_playerportrait_bg_thickforest.xml images/playerportrait_playerportrait_bg_toothtrap_rose.tex
images/playerportrait_playerportrait_bg_toothtrap_rose.xml images/playerportrait_playerportrait_bg_toothtraps.tex
images/playerportrait_playerportrait_bg_toothtraps.xml images/playerportrait_playerportrait_bg_tophatcircus.tex
images/playerportrait_playerportrait_bg_tophatcircus.xml images/playerportrait_playerportrait_bg_torchnautical.tex
images/playerportrait_playerportrait_bg_torchnautical.xml images/playerportrait_playerportrait_bg_umbrellacircus.tex
images/playerportrait_playerportrait_bg_umbrellacircus.xml images/playerportrait_playerportrait_bg_wardrobecrystal.tex
images/playerportrait_playerportrait_bg_wardrobecrystal.xml images/playerportrait_playerportrait_bg_wardrobeyule.tex
images/playerportrait_playerportrait_bg_wardrobeyule.xml images/playerportrait_playerportrait_bg_winter.tex
images/playerportrait_playerportrait_bg_winter.xml images/playerportrait_playerportrait_bg_winterfire.tex
images/playerportrait_playerportrait_bg_winterfire.xml images/playerportrait_playerportrait_bg_winterometercircus.tex
images/playerportrait_playerportrait_bg_winterometercircus.xml images/playerportrait_playerportrait_bg_wintertrees.tex
images/playerportrait_playerportrait_bg_wintertrees.xml images/playerportrait_playerportrait_bg_yotp1.tex
images/playerportrait_playerportrait_bg_yotp1.xml images/playerportrait_playerportrait_bg_yotp2.tex
images/playerportrait_playerportrait_bg_yotp2.xml images/playerportrait_playerportrait_bg_yotp3.tex
images/playerportrait_playerportrait_bg_yotp3.xml images/playerportrait_playerportrait_bg_yotp4.tex
images/playerportrait_playerportrait_bg_yotp4.xml images/playerportrait_playerportrait_bg_yotp5.tex
images/playerportrait_playerportrait_bg_yotp5.xml images/playerportrait_playerportrait_bg_yotp6.tex
images/playerportrait_playerportrait_bg_yotp6.xml images/playerportrait_playerportrait_bg_yule1.tex
images/playerportrait_playerportrait_bg_yule1.xml images/playerportrait_playerportrait_bg_yule2.tex
images/playerportrait_playerportrait_bg_yule2.xml images/playerportrait_playerportrait_bg_yule3.tex
images/playerportrait_playerportrait_bg_yule3.xml images/playerportrait_playerportrait_bg_yule4.tex
images/playerportrait_playerportrait_bg_yule4.xml images/playerportrait_playerportrait_bg_yule5.tex
images/playerportrait_playerportrait_bg_yule5.xml images/playerportrait_playerportrait_bg_yule6.tex
images/playerportrait_playerportrait_bg_yule6.xml images/playerportrait_playerportrait_bg_yule7.tex
images/playerportrait_playerportrait_bg_yule7.xml images/playingcards.tex images/playingcards.xml
images/profileflair.tex images/profileflair.xml images/ps4.tex images/ps4.xml images/ps4_controllers.tex
images/ps4_controllers.xml images/ps4_dlc0001.xml images/pumpkin_carving.tex images/pumpkin_carving.xml
images/pumpkin_carving2.tex images/pumpkin_carving2.xml images/pumpkinhat_face.tex images/pumpkinhat_face.xml
images/quagmire_achievements.tex images/quagmire_achievements.xml images/quagmire_food_common_inv_images.tex
images/quagmire_food_common_inv_images.xml images/quagmire_food_common_inv_images_hires.tex
images/quagmire_food_common_inv_images_hires.xml images/quagmire_food_inv_images_hires_quagmire_food_001.tex
images/quagmire_food_inv_images_hires_quagmire_food_001.xml images/quagmire_food_inv_images_hires_quagmire_food_002.tex
images/quagmire_food_inv_images_hires_quagmire_food_002.xml images/quagmire_food_inv_images_hires_quagmire_food_003.tex
images/quagmire_food_inv_images_hires_quagmire_food_003.xml images/quagmire_food_inv_images_hires_quagmire_food_004.tex
images/quagmire_food_inv_images_hires_quagmire_food_004.xml images/quagmire_food_inv_images_hires_quagmire_food_005.tex
images/quagmire_food_inv_images_hires_quagmire_food_005.xml images/quagmire_food_inv_images_hires_quagmire_food_006.tex
images/quagmire_food_inv_images_hires_quagmire_food_006.xml images/quagmire_food_inv_images_hires_quagmire_food_007.tex
images/quagmire_food_inv_images_hires_quagmire_food_007.xml images/quagmire_food_inv_images_hires_quagmire_food_008.tex
images/quagmire_food_inv_images_hires_quagmire_food_008.xml images/quagmire_food_inv_images_hires_quagmire_food_009.tex
images/quagmire_food_inv_images_hires_quagmire_food_009.xml images/quagmire_food_inv_images_hires_quagmire_food_010.tex
images/quagmire_food_inv_images_hires_quagmire_food_010.xml images/quagmire_food_inv_images_hires_quagmire_food_011.tex
images/quagmire_food_inv_images_hires_quagmire_food_011.xml images/quagmire_food_inv_images_hires_quagmire_food_012.tex
images/quagmire_food_inv_images_hires_quagmire_food_012.xml images/quagmire_food_inv_images_hires_quagmire_food_013.tex
images/quagmire_food_inv_images_hires_quagmire_food_013.xml images/quagmire_food_inv_images_hires_quagmire_food_014.tex
images/quagmire_food_inv_images_hires_quagmire_food_014.xml images/quagmire_food_inv_images_hires_quagmire_food_015.tex
images/quagmire_food_inv_images_hires_quagmire_food_015.xml images/quagmire_food_inv_images_hires_quagmire_food_016.tex
images/quagmire_food_inv_images_hires_quagmire_food_016.xml images/quagmire_food_inv_images_hires_quagmire_food_017.tex
images/quagmire_food_inv_images_hires_quagmire_food_017.xml images/quagmire_food_inv_images_hires_quagmire_food_018.tex
images/quagmire_food_inv_images_hires_quagmire_food_018.xml images/quagmire_food_inv_images_hires_quagmire_food_019.tex
images/quagmire_food_inv_images_hires_quagmire_food_019.xml images/quagmire_food_inv_images_hires_quagmire_food_020.tex
images/quagmire_food_inv_images_hires_quagmire_food_020.xml images/quagmire_food_inv_images_hires_quagmire_food_021.tex
images/quagmire_food_inv_images_hires_quagmire_food_021.xml images/quagmire_food_inv_images_hires_quagmire_food_022.tex
images/quagmire_food_inv_images_hires_quagmire_food_022.xml images/quagmire_food_inv_images_hires_quagmire_food_023.tex
images/quagmire_food_inv_images_hires_quagmire_food_023.xml images/quagmire_food_inv_images_hires_quagmire_food_024.tex
images/quagmire_food_inv_images_hires_quagmire_food_024.xml images/quagmire_food_inv_images_hires_quagmire_food_025.tex
images/quagmire_food_inv_images_hires_quagmire_food_025.xml images/quagmire_food_inv_images_hires_quagmire_food_026.tex
images/quagmire_food_inv_images_hires_quagmire_food_026.xml images/quagmire_food_inv_images_hires_quagmire_food_027.tex
images/quagmire_food_inv_images_hires_quagmire_food_027.xml images/quagmire_food_inv_images_hires_quagmire_food_028.tex
images/quagmire_food_inv_images_hires_quagmire_food_028.xml images/quagmire_food_inv_images_hires_quagmire_food_029.tex
images/quagmire_food_inv_images_hires_quagmire_food_029.xml images/quagmire_food_inv_images_hires_quagmire_food_030.tex
images/quagmire_food_inv_images_hires_quagmire_food_030.xml images/quagmire_food_inv_images_hires_quagmire_food_031.tex
images/quagmire_food_inv_images_hires_quagmire_food_031.xml images/quagmire_food_inv_images_hires_quagmire_food_032.tex
images/quagmire_food_inv_images_hires_quagmire_food_032.xml images/quagmire_food_inv_images_hires_quagmire_food_033.tex
images/quagmire_food_inv_images_hires_quagmire_food_033.xml images/quagmire_food_inv_images_hires_quagmire_food_034.tex
images/quagmire_food_inv_images_hires_quagmire_food_034.xml images/quagmire_food_inv_images_hires_quagmire_food_035.tex
images/quagmire_food_inv_images_hires_quagmire_food_035.xml images/quagmire_food_inv_images_hires_quagmire_food_036.tex
images/quagmire_food_inv_images_hires_quagmire_food_036.xml images/quagmire_food_inv_images_hires_quagmire_food_037.tex
images/quagmire_food_inv_images_hires_quagmire_food_037.xml images/quagmire_food_inv_images_hires_quagmire_food_038.tex
images/quagmire_food_inv_images_hires_quagmire_food_038.xml images/quagmire_food_inv_images_hires_quagmire_food_039.tex
images/quagmire_food_inv_images_hires_quagmire_food_039.xml images/quagmire_food_inv_images_hires_quagmire_food_040.tex
images/quagmire_food_inv_images_hires_quagmire_food_040.xml images/quagmire_food_inv_images_hires_quagmire_food_041.tex
images/quagmire_food_inv_images_hires_quagmire_food_041.xml images/quagmire_food_inv_images_hires_quagmire_food_042.tex
images/quagmire_food_inv_images_hires_quagmire_food_042.xml images/quagmire_food_inv_images_hires_quagmire_food_043.tex
images/quagmire_food_inv_images_hires_quagmire_food_043.xml images/quagmire_food_inv_images_hires_quagmire_food_044.tex
images/quagmire_food_inv_images_hires_quagmire_food_044.xml images/quagmire_food_inv_images_hires_quagmire_food_045.tex
images/quagmire_food_inv_images_hires_quagmire_food_045.xml images/quagmire_food_inv_images_hires_quagmire_food_046.tex
images/quagmire_food_inv_images_hires_quagmire_food_046.xml images/quagmire_food_inv_images_hires_quagmire_food_047.tex
images/quagmire_food_inv_images_hires_quagmire_food_047.xml images/quagmire_food_inv_images_hires_quagmire_food_048.tex
images/quagmire_food_inv_images_hires_quagmire_food_048.xml images/quagmire_food_inv_images_hires_quagmire_food_049.tex
images/quagmire_food_inv_images_hires_quagmire_food_049.xml images/quagmire_food_inv_images_hires_quagmire_food_050.tex
images/quagmire_food_inv_images_hires_quagmire_food_050.xml images/quagmire_food_inv_images_hires_quagmire_food_051.tex
images/quagmire_food_inv_images_hires_quagmire_food_051.xml images/quagmire_food_inv_images_hires_quagmire_food_052.tex
images/quagmire_food_inv_images_hires_quagmire_food_052.xml images/quagmire_food_inv_images_hires_quagmire_food_053.tex
images/quagmire_food_inv_images_hires_quagmire_food_053.xml images/quagmire_food_inv_images_hires_quagmire_food_054.tex
images/quagmire_food_inv_images_hires_quagmire_food_054.xml images/quagmire_food_inv_images_hires_quagmire_food_055.tex
images/quagmire_food_inv_images_hires_quagmire_food_055.xml images/quagmire_food_inv_images_hires_quagmire_food_056.tex
images/quagmire_food_inv_images_hires_quagmire_food_056.xml images/quagmire_food_inv_images_hires_quagmire_food_057.tex
images/quagmire_food_inv_images_hires_quagmire_food_057.xml images/quagmire_food_inv_images_hires_quagmire_food_058.tex
images/quagmire_food_inv_images_hires_quagmire_food_058.xml images/quagmire_food_inv_images_hires_quagmire_food_059.tex
images/quagmire_food_inv_images_hires_quagmire_food_059.xml images/quagmire_food_inv_images_hires_quagmire_food_060.tex
images/quagmire_food_inv_images_hires_quagmire_food_060.xml images/quagmire_food_inv_images_hires_quagmire_food_061.tex
images/quagmire_food_inv_images_hires_quagmire_food_061.xml images/quagmire_food_inv_images_hires_quagmire_food_062.tex
images/quagmire_food_inv_images_hires_quagmire_food_062.xml images/quagmire_food_inv_images_hires_quagmire_food_063.tex
images/quagmire_food_inv_images_hires_quagmire_food_063.xml images/quagmire_food_inv_images_hires_quagmire_food_064.tex
images/quagmire_food_inv_images_hires_quagmire_food_064.xml images/quagmire_food_inv_images_hires_quagmire_food_065.tex
images/quagmire_food_inv_images_hires_quagmire_food_065.xml images/quagmire_food_inv_images_hires_quagmire_food_066.tex
images/quagmire_food_inv_images_hires_quagmire_food_066.xml images/quagmire_food_inv_images_hires_quagmire_food_067.tex
images/quagmire_food_inv_images_hires_quagmire_food_067.xml images/quagmire_food_inv_images_hires_quagmire_food_068.tex
images/quagmire_food_inv_images_hires_quagmire_food_068.xml images/quagmire_food_inv_images_hires_quagmire_food_069.tex
images/quagmire_food_inv_images_hires_quagmire_food_069.xml images/quagmire_food_inv_images_quagmire_food_001.tex
images/quagmire_food_inv_images_quagmire_food_001.xml images/quagmire_food_inv_images_quagmire_food_002.tex
images/quagmire_food_inv_images_quagmire_food_002.xml images/quagmire_food_inv_images_quagmire_food_003.tex
images/quagmire_food_inv_images_quagmire_food_003.xml images/quagmire_food_inv_images_quagmire_food_004.tex
images/quagmire_food_inv_images_quagmire_food_004.xml images/quagmire_food_inv_images_quagmire_food_005.tex
images/quagmire_food_inv_images_quagmire_food_005.xml images/quagmire_food_inv_images_quagmire_food_006.tex
images/quagmire_food_inv_images_quagmire_food_006.xml images/quagmire_food_inv_images_quagmire_food_007.tex
images/quagmire_food_inv_images_quagmire_food_007.xml images/quagmire_food_inv_images_quagmire_food_008.tex
images/quagmire_food_inv_images_quagmire_food_008.xml images/quagmire_food_inv_images_quagmire_food_009.tex
images/quagmire_food_inv_images_quagmire_food_009.xml images/quagmire_food_inv_images_quagmire_food_010.tex
images/quagmire_food_inv_images_quagmire_food_010.xml images/quagmire_food_inv_images_quagmire_food_011.tex
images/quagmire_food_inv_images_quagmire_food_011.xml images/quagmire_food_inv_images_quagmire_food_012.tex
images/quagmire_food_inv_images_quagmire_food_012.xml images/quagmire_food_inv_images_quagmire_food_013.tex
images/quagmire_food_inv_images_quagmire_food_013.xml images/quagmire_food_inv_images_quagmire_food_014.tex
images/quagmire_food_inv_images_quagmire_food_014.xml images/quagmire_food_inv_images_quagmire_food_015.tex
images/quagmire_food_inv_images_quagmire_food_015.xml images/quagmire_food_inv_images_quagmire_food_016.tex
images/quagmire_food_inv_images_quagmire_food_016.xml images/quagmire_food_inv_images_quagmire_food_017.tex
images/quagmire_food_inv_images_quagmire_food_017.xml images/quagmire_food_inv_images_quagmire_food_018.tex
images/quagmire_food_inv_images_quagmire_food_018.xml images/quagmire_food_inv_images_quagmire_food_019.tex
images/quagmire_food_inv_images_quagmire_food_019.xml images/quagmire_food_inv_images_quagmire_food_020.tex
images/quagmire_food_inv_images_quagmire_food_020.xml images/quagmire_food_inv_images_quagmire_food_021.tex
images/quagmire_food_inv_images_quagmire_food_021.xml images/quagmire_food_inv_images_quagmire_food_022.tex
images/quagmire_food_inv_images_quagmire_food_022.xml images/quagmire_food_inv_images_quagmire_food_023.tex
images/quagmire_food_inv_images_quagmire_food_023.xml images/quagmire_food_inv_images_quagmire_food_024.tex
images/quagmire_food_inv_images_quagmire_food_024.xml images/quagmire_food_inv_images_quagmire_food_025.tex
images/quagmire_food_inv_images_quagmire_food_025.xml images/quagmire_food_inv_images_quagmire_food_026.tex
images/quagmire_food_inv_images_quagmire_food_026.xml images/quagmire_food_inv_images_quagmire_food_027.tex
images/quagmire_food_inv_images_quagmire_food_027.xml images/quagmire_food_inv_images_quagmire_food_028.tex
images/quagmire_food_inv_images_quagmire_food_028.xml images/quagmire_food_inv_images_quagmire_food_029.tex
images/quagmire_food_inv_images_quagmire_food_029.xml images/quagmire_food_inv_images_quagmire_food_030.tex
images/quagmire_food_inv_images_quagmire_food_030.xml images/quagmire_food_inv_images_quagmire_food_031.tex
images/quagmire_food_inv_images_quagmire_food_031.xml images/quagmire_food_inv_images_quagmire_food_032.tex
images/quagmire_food_inv_images_quagmire_food_032.xml images/quagmire_food_inv_images_quagmire_food_033.tex
images/quagmire_food_inv_images_quagmire_food_033.xml images/quagmire_food_inv_images_quagmire_food_034.tex
images/quagmire_food_inv_images_quagmire_food_034.xml images/quagmire_food_inv_images_quagmire_food_035.tex
images/quagmire_food_inv_images_quagmire_food_035.xml images/quagmire_food_inv_images_quagmire_food_036.tex
images/quagmire_food_inv_images_quagmire_food_036.xml images/quagmire_food_inv_images_quagmire_food_037.tex
images/quagmire_food_inv_images_quagmire_food_037.xml images/quagmire_food_inv_images_quagmire_food_038.tex
images/quagmire_food_inv_images_quagmire_food_038.xml images/quagmire_food_inv_images_quagmire_food_039.tex
images/quagmire_food_inv_images_quagmire_food_039.xml images/quagmire_food_inv_images_quagmire_food_040.tex
images/quagmire_food_inv_images_quagmire_food_040.xml images/quagmire_food_inv_images_quagmire_food_041.tex
images/quagmire_food_inv_images_quagmire_food_041.xml images/quagmire_food_inv_images_quagmire_food_042.tex
images/quagmire_food_inv_images_quagmire_food_042.xml images/quagmire_food_inv_images_quagmire_food_043.tex
images/quagmire_food_inv_images_quagmire_food_043.xml images/quagmire_food_inv_images_quagmire_food_044.tex
images/quagmire_food_inv_images_quagmire_food_044.xml images/quagmire_food_inv_images_quagmire_food_045.tex
images/quagmire_food_inv_images_quagmire_food_045.xml images/quagmire_food_inv_images_quagmire_food_046.tex
images/quagmire_food_inv_images_quagmire_food_046.xml images/quagmire_food_inv_images_quagmire_food_047.tex
images/quagmire_food_inv_images_quagmire_food_047.xml images/quagmire_food_inv_images_quagmire_food_048.tex
images/quagmire_food_inv_images_quagmire_food_048.xml images/quagmire_food_inv_images_quagmire_food_049.tex
images/quagmire_food_inv_images_quagmire_food_049.xml images/quagmire_food_inv_images_quagmire_food_050.tex
images/quagmire_food_inv_images_quagmire_food_050.xml images/quagmire_food_inv_images_quagmire_food_051.tex
images/quagmire_food_inv_images_quagmire_food_051.xml images/quagmire_food_inv_images_quagmire_food_052.tex
images/quagmire_food_inv_images_quagmire_food_052.xml images/quagmire_food_inv_images_quagmire_food_053.tex
images/quagmire_food_inv_images_quagmire_food_053.xml images/quagmire_food_inv_images_quagmire_food_054.tex
images/quagmire_food_inv_images_quagmire_food_054.xml images/quagmire_food_inv_images_quagmire_food_055.tex
images/quagmire_food_inv_images_quagmire_food_055.xml images/quagmire_food_inv_images_quagmire_food_056.tex
images/quagmire_food_inv_images_quagmire_food_056.xml images/quagmire_food_inv_images_quagmire_food_057.tex
images/quagmire_food_inv_images_quagmire_food_057.xml images/quagmire_food_inv_images_quagmire_food_058.tex
images/quagmire_food_inv_images_quagmire_food_058.xml images/quagmire_food_inv_images_quagmire_food_059.tex
images/quagmire_food_inv_images_quagmire_food_059.xml images/quagmire_food_inv_images_quagmire_food_060.tex
images/quagmire_food_inv_images_quagmire_food_060.xml images/quagmire_food_inv_images_quagmire_food_061.tex
images/quagmire_food_inv_images_quagmire_food_061.xml images/quagmire_food_inv_images_quagmire_food_062.tex
images/quagmire_food_inv_images_quagmire_food_062.xml images/quagmire_food_inv_images_quagmire_food_063.tex
images/quagmire_food_inv_images_quagmire_food_063.xml images/quagmire_food_inv_images_quagmire_food_064.tex
images/quagmire_food_inv_images_quagmire_food_064.xml images/quagmire_food_inv_images_quagmire_food_065.tex
images/quagmire_food_inv_images_quagmire_food_065.xml images/quagmire_food_inv_images_quagmire_food_066.tex
images/quagmire_food_inv_images_quagmire_food_066.xml images/quagmire_food_inv_images_quagmire_food_067.tex
images/quagmire_food_inv_images_quagmire_food_067.xml images/quagmire_food_inv_images_quagmire_food_068.tex
images/quagmire_food_inv_images_quagmire_food_068.xml images/quagmire_food_inv_images_quagmire_food_069.tex
images/quagmire_food_inv_images_quagmire_food_069.xml images/quagmire_frontend.tex images/quagmire_frontend.xml
images/quagmire_hud.tex images/quagmire_hud.xml images/quagmire_recipebook.tex images/quagmire_recipebook.xml
images/rail.tex images/rail.xml images/rain_dome_over.tex images/rain_dome_over.xml images/river_bed.tex
images/roadcorner.tex images/roadedge.tex images/roadendcap.tex images/roadnoise.tex images/saveslot_portraits.tex
images/saveslot_portraits.xml images/scoreboard.tex images/scoreboard.xml images/scrapbook.tex images/scrapbook.xml
images/scrapbook_icons1.tex images/scrapbook_icons1.xml images/scrapbook_icons2.tex images/scrapbook_icons2.xml
images/scrapbook_icons3.tex images/scrapbook_icons3.xml images/server_intentions.tex images/server_intentions.xml
images/serverbrowser.tex images/serverbrowser.xml images/servericons.tex images/servericons.xml
images/serverplaystyles.tex images/serverplaystyles.xml images/shadow.tex images/skilltree.tex images/skilltree.xml
images/skilltree2.tex images/skilltree2.xml images/skilltree3.tex images/skilltree3.xml images/skilltree4.tex
images/skilltree4.xml images/skilltree5.tex images/skilltree5.xml images/skilltree6.tex images/skilltree6.xml
images/skilltree_icons.tex images/skilltree_icons.xml images/skilltree_icons1.xml images/skilltree_icons2.xml
images/skinsscreen.tex images/skinsscreen.xml images/snowman.tex images/snowman.xml images/spell_icons.tex
images/spell_icons.xml images/square.tex images/stats_panel_motd.tex images/stats_panel_motd.xml images/textboxes.tex
images/textboxes.xml images/thankyou_anrarg.tex images/thankyou_anrarg.xml images/thankyou_gift.tex
images/thankyou_gift.xml images/thankyou_gorge.tex images/thankyou_gorge.xml images/thankyou_hamlet.tex
images/thankyou_hamlet.xml images/thankyou_hotlava.tex images/thankyou_hotlava.xml images/thankyou_lunar.tex
images/thankyou_lunar.xml images/thankyou_oni.tex images/thankyou_oni.xml images/thankyou_rog_1.tex
images/thankyou_rog_1.xml images/thankyou_rot.tex images/thankyou_rot.xml images/thankyou_rotwood.tex
images/thankyou_rotwood.xml images/thankyou_sw.tex images/thankyou_sw.xml images/thankyou_twitch.tex
images/thankyou_twitch.xml images/thankyou_varg.tex images/thankyou_varg.xml images/thankyou_winter.tex
images/thankyou_winter.xml images/thankyou_yotb.tex images/thankyou_yotb.xml images/thankyou_yotp.tex
images/thankyou_yotp.xml images/tradescreen.tex images/tradescreen.xml images/tradescreen_overflow.tex
images/tradescreen_overflow.xml images/tradescreen_redux.tex images/tradescreen_redux.xml images/trans.tex
images/tree.tex images/ui.tex images/ui.xml images/ui_ps4.tex images/ui_ps4.xml images/visited.tex
images/w_radio_parts.tex images/w_radio_parts.xml images/water_river.tex images/waterfall_mask.tex images/wave.tex
images/wave_shadow.tex images/woodie.tex images/woodie.xml images/worldgen_customization.tex
images/worldgen_customization.xml images/worldprogressionfilters.tex images/worldprogressionfilters.xml
images/worldsettings_customization.tex images/worldsettings_customization.xml images/xb1_controllers.tex
images/xb1_controllers.xml sound/DLC_music.fsb sound/WX_rework.fev sound/WX_rework.fsb sound/WX_rework_music.fsb
sound/amb_stream.fsb sound/ancientguardian_rework.fev sound/ancientguardian_rework.fsb sound/aqol.fev sound/aqol.fsb
sound/balatro.fev sound/balatro.fsb sound/bat.fsb sound/bearger.fsb sound/bee.fsb sound/beefalo.fsb sound/birds.fsb
sound/bunnyman.fsb sound/buzzard.fsb sound/catcoon.fsb sound/cave_AMB.fsb sound/cave_mem.fsb sound/chess.fsb
sound/chester.fsb sound/common.fsb sound/dangerous_sea.fev sound/dangerous_sea.fsb sound/daywalker.fev
sound/daywalker.fsb sound/deciduous.fsb sound/deerclops.fsb sound/dontstarve.fev sound/dontstarve_DLC001.fev
sound/dragonfly.fsb sound/eyeballturret.fsb sound/farming.fev sound/farming.fsb sound/forest.fsb
sound/forest_stream.fsb sound/forge2.fsb sound/frog.fsb sound/ghost.fsb sound/glommer.fsb sound/goosemoose.fsb
sound/gramaphone.fsb sound/grotto.fev sound/grotto_amb.fsb sound/grotto_sfx.fsb sound/hallowednights2024.fev
sound/hallowednights2024.fsb sound/hallowednights2025.fev sound/hallowednights2025.fsb sound/hookline.fev
sound/hookline.fsb sound/hookline_2.fev sound/hookline_2.fsb sound/hound.fsb sound/koalefant.fsb sound/krampus.fsb
sound/lava_arena.fsb sound/leif.fsb sound/lightninggoat.fsb sound/lunarhail_event.fev sound/lunarhail_event.fsb
sound/mandrake.fsb sound/maxwell.fsb sound/maxwell_rework.fev sound/maxwell_rework.fsb sound/mctusky.fsb sound/merm.fsb
sound/meta2.fev sound/meta2.fsb sound/meta3.fev sound/meta3.fsb sound/meta4.fev sound/meta4.fsb sound/meta5.fev
sound/meta5.fsb sound/mole.fsb sound/monkey.fsb sound/monkeyisland.fev sound/monkeyisland.fsb
sound/monkeyisland_amb.fsb sound/monkeyisland_music.fsb sound/moonstorm.fev sound/moonstorm.fsb sound/mossling.fsb
sound/music.fsb sound/music_frontend.fsb sound/music_frontend_WX.fsb sound/music_frontend_cawnival2026.fsb
sound/music_frontend_hallowednights2024.fsb sound/music_frontend_rifts7.fsb sound/music_frontend_winters_feast.fsb
sound/music_frontend_wintersfeast2025.fsb sound/music_frontend_yotb.fsb sound/music_frontend_yotc.fsb
sound/music_frontend_yotg.fsb sound/music_frontend_yoth2026.fsb sound/music_yot_catcoon.fsb sound/pengull.fsb
sound/perd.fsb sound/pig.fsb sound/plant.fsb sound/qol1.fev sound/qol1.fsb sound/quagmire.fsb sound/rabbit.fsb
sound/rifts.fev sound/rifts.fsb sound/rifts2.fev sound/rifts2.fsb sound/rifts3.fev sound/rifts3.fsb
sound/rifts3_AMB.fsb sound/rifts4.fev sound/rifts4.fsb sound/rifts5.fev sound/rifts5.fsb sound/rifts6.fev
sound/rifts6.fsb sound/rifts7.fev sound/rifts7.fsb sound/rocklobster.fsb sound/saltydog.fev sound/saltydog.fsb
sound/sanity.fsb sound/sfx.fsb sound/skin_sfx.fev sound/skin_sfx.fsb sound/slurper.fsb sound/slurtle.fsb
sound/smallbird.fsb sound/spider.fsb sound/stageplay_set.fev sound/stageplay_set.fsb sound/stageplay_set_music.fsb
sound/stuff.fsb sound/summerevent.fev sound/summerevent.fsb sound/summerevent2022.fev sound/summerevent2022.fsb
sound/summerevent_music.fsb sound/tallbird.fsb sound/tentacle.fsb sound/terraria1.fev sound/terraria1.fsb
sound/together.fsb sound/turnoftides.fev sound/turnoftides.fsb sound/turnoftides_amb.fsb sound/turnoftides_music.fsb
sound/vargr.fsb sound/wallace.fsb sound/walter.fsb sound/wanda1.fev sound/wanda1.fsb sound/wanda2.fev sound/wanda2.fsb
sound/warly.fsb sound/waterlogged1.fev sound/waterlogged1.fsb sound/waterlogged1_amb.fsb sound/waterlogged2.fev
sound/waterlogged2.fsb sound/waterlogged2_amb.fsb sound/wathgrithr.fsb sound/webber.fsb sound/webber1.fev
sound/webber1.fsb sound/webber2.fev sound/webber2.fsb sound/wendy.fsb sound/wes.fev sound/wes.fsb
sound/wickerbottom.fsb sound/wickerbottom_rework.fev sound/wickerbottom_rework.fsb sound/wickerbottom_rework_music.fsb
sound/willow.fsb sound/wilson.fsb sound/wilson_rework.fev sound/wilson_rework.fsb sound/wilton.fsb sound/winnie.fsb
sound/winona.fsb sound/winter2025.fev sound/winter2025.fsb sound/wintersfeast2019.fev sound/wintersfeast2019.fsb
sound/wolfgang.fsb sound/wolfgang1.fev sound/wolfgang1.fsb sound/wolfgang2.fev sound/wolfgang2.fsb sound/woodie.fsb
sound/woodrow.fsb sound/worm.fsb sound/wormwood.fsb sound/wortox.fsb sound/wurt.fsb sound/wx78.fsb sound/yotb_2021.fev
sound/yotb_2021.fsb sound/yotc_2020.fev sound/yotc_2020.fsb sound/yotc_2022_1.fev sound/yotc_2022_1.fsb
sound/yotc_2022_2.fev sound/yotc_2022_2.fsb sound/yotd2024.fev sound/yotd2024.fsb sound/yotd2024_music.fsb
sound/yoth_2026.fev sound/yoth_2026.fsb sound/yotr_2023.fev sound/yotr_2023.fsb
]]
