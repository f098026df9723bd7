-- Tags, components and states that these prefabs have on the game's scripts, build 714014.
return {
    stalker = {
        tags = [[epic fossil hostile largecreature monster sanityaura scarytoprey shadow_aligned smallepic
            stalker]],
        components = [[combat drownable epicscare explosiveresist grouptargeter health healthtrigger inspectable
            locomotor lootdropper sanityaura talker timer]],
        states = [[attack death death2 death3 death3_pst eat_idle eat_loop eat_pre eat_pst fallapart flinch
            flinch_loop hit idle idle_gate idle_gate_loop idle_gate_pst mindcontrol_loop mindcontrol_pre
            mindcontrol_pst resurrect skullache snare spikes summon_channelers_loop summon_channelers_pre
            summon_channelers_pst summon_minion_pst summon_minions_loop summon_minions_pre taunt walk
            walk_start walk_stop]],
    },
    stalker_forest = {
        tags = [[epic fossil hostile largecreature monster sanityaura scarytoprey shadow_aligned smallepic
            stalker]],
        components = [[combat drownable explosiveresist health inspectable locomotor lootdropper sanityaura]],
    },
    stalker_atrium = {
        tags = [[epic fossil hostile largecreature monster noepicmusic sanityaura scarytoprey shadow_aligned
            stalker]],
        components = [[combat commander drownable entitytracker epicscare explosiveresist grouptargeter health
            inspectable locomotor lootdropper sanityaura talker timer]],
    },
    stalker_minion = {
        tags = [[fossil hostile monster sanityaura stalkerminion]],
        components = [[combat entitytracker hauntable health inspectable locomotor sanityaura timer]],
        states = [[death emerge emerge2 idle walk]],
    },
    shadowchanneler = {
        tags = [[NOBLOCK blocker hostile monster notarget notraptrigger sanityaura shadow shadow_aligned
            shadowcreature]],
        components = [[combat entitytracker health sanityaura savedrotation]],
    },
    toadstool = {
        tags = [[cavedweller epic freezable hostile largecreature monster noepicmusic sanityaura scarytoprey
            sleeper toadstool]],
        components = [[burnable combat drownable epicscare explosiveresist freezable groundpounder grouptargeter health
            healthtrigger inspectable knownlocations locomotor lootdropper propagator sanityaura sleeper
            timer]],
        states = [[burrow channel channel_hit channel_pre channel_pst channel_roar corpse corpse_hit corpse_idle
            death electrocute electrocute_pst frozen hit idle init mushroombomb pound pound_pre pound_pst
            roar sleep sleeping sporebomb surface thaw wake walk walk_start walk_stop]],
    },
    lightflier = {
        tags = [[NET_workable VEGGIE_eater cavedweller flying formation_lightflier freezable fresh
            ignorewalkableplatformdrowning insect lightbattery lightflier lunar_aligned show_spoilage
            sleeper small_livestock smallcreature]],
        components = [[burnable combat eater floater follower formationfollower freezable hauntable health homeseeker
            inspectable inventoryitem knownlocations locomotor lootdropper perishable propagator sleeper
            stackable tradable workable]],
        states = [[action attack death electrocute electrocute_pst frozen go_home hit idle sleep sleeping startled
            thaw wake walk walk_start walk_stop]],
    },
    lightflier_flower = {
        tags = [[canlight lightflier_home pickable plant]],
        components = [[burnable childspawner hauntable inspectable lootdropper pickable propagator timer
            worldsettingstimer]],
    },
    lureplant = {
        tags = [[MEAT_eater NPC_workable NPCcanaggro blocker canlight hostile lifedrainable lureplant veggie
            wildfirepriority]],
        components = [[burnable combat digester eater hauntable health inspectable inventory lootdropper minionspawner
            propagator shelf workable]],
        states = [[death deathvine electrocute electrocute_pst emerge hibernate hidebait hithibernate hitin hitout
            idlein idleout picked showbait spawn taunt]],
    },
    eyeplant = {
        tags = [[MEAT_eater blocker canlight eyeplant hostile lifedrainable smallcreature veggie]],
        components = [[burnable combat eater hauntable health inspectable inventory locomotor lootdropper propagator]],
        states = [[action alert attack death eat_enter eat_loop electrocute electrocute_pst frozen hit idle spawn
            thaw walk_start]],
    },
}
