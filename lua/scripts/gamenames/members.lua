-- What the game's prefabs and components have and ours lack, as of build 740477. See util/explain.lua.
return {
    -- Functions, and components that the library has elsewhere.
    prefabs = {
        armorskeleton = "cooldown equippable fueled resistance shadowlevel",
        ash = "named",
        atrium_gate = [[
            Destabilize ForceDestabilizeExplode IsDestabilizing IsVaultKeySocketed IsWaitingForStalker OnEntitySleep
            OnEntityWake OnLoad OnPreLoad OnRemoveEntity OnSave SocketVaultKey StartCooldown colourtweener pickable
            playerprox trader worldsettingstimer
        ]],
        backpack = "ForEachSkinFollowFx OnBackpackSkinChanged OnLoad OnSave",
        beef_bell = "CleanUpBell OnPlayerDespawned OnStopUsing",
        beefalo = [[
            ApplyBuildOverrides ClearBuildOverrides GetBaseSkin OnLoadPostPass OnRevived ShouldKeepCorpse UnSkin
            debugstringfn setcarratart testforcarratexit
        ]],
        beefalo_groomer = "OnLoad OnSave burnable hauntable propagator skinner",
        berrybush = "OnPreLoad OnSave",
        blue_cap = "cookable tradable",
        bunnyman = "OnLoad",
        campfire = "OnLoad OnSave workable",
        carrot = "GetActivateVerb Spin activatable repairer timer",
        carrot_planted = "OnStartRegrowth",
        chesspiece_stalker_sketch = "GetRecipeName GetSpecificSketchPrefab OnLoad OnSave fuel named",
        chesspiece_toadstool_sketch = "GetRecipeName GetSpecificSketchPrefab OnLoad OnSave fuel named",
        collapse_big = "SetMaterial",
        collapse_small = "SetMaterial",
        deer = "DoBellIdleSound DoBellSound DoChainIdleSound DoChainSound ShowAntler",
        evergreen = "OnEntitySleep OnEntityWake TransformIntoLeif growfromseed timer",
        evergreen_normal = "OnEntitySleep OnEntityWake TransformIntoLeif growfromseed timer",
        evergreen_short = "OnEntitySleep OnEntityWake TransformIntoLeif growfromseed timer",
        evergreen_tall = "OnEntitySleep OnEntityWake TransformIntoLeif growfromseed timer",
        eyeplant = "SetSkin",
        feather_crow = "tradable",
        firepit = "OnLoad OnSave restart_firepit",
        flower = "OnIsRoseDirty OnLoad OnSave",
        foliage = "dryable fuel tradable",
        forest_network = "OnRemoveEntity PostInit",
        fossil_piece = "OnLoad OnSave deployable repairer tradable",
        froglegs = "cookable dryable",
        gears = "UseableTargetedItem_ValidTarget useabletargeteditem",
        goldnugget = "OnEntityWake",
        grass = "OnPreLoad OnSave",
        green_cap = "cookable tradable",
        guano = "GetFertilizerKey deployable",
        lavae_tooth = "OnPetLost",
        lightflier_flower = "OnStartRegrowth",
        lureplant = "OnEntitySleep OnEntityWake OnLoadPostPass SetSkin",
        moonglass = "OnLoad OnSave",
        mushroombomb = "OnLoad OnSave",
        mushroombomb_dark = "OnLoad OnSave",
        mushroomsprout = "OnLoad OnSave",
        mushroomsprout_dark = "OnLoad OnSave",
        nightmarefuel = "GetUseItemOnVerb UseableTargetedItem_ValidTarget repairer useabletargeteditem waterproofer",
        oceanfish_small_1 = "OnEntitySleep OnEntityWake OnLoad OnSave eater herdmember knownlocations locomotor timer",
        oceanvine_cocoon = "OnLoad OnSave SummonChildren",
        penguin = "SaveCorpseData",
        penguin_ice = "QueueRemove",
        petals = "dryable upgrader",
        pinecone = "OnLoad",
        pinecone_sapling = "StartGrowing",
        player = [[
            AddCameraExtraDistance ApplyAnimScale ApplyScale ApplySkinOverrides AttachClassified CanSeePointOnMiniMap
            CanSeeTileOnMiniMap CanUseTouchStone ChangeFromMonkey ChangeToMonkey CloseMinimap
            CommandWheelAllowsGameplay DetachClassified DisableLoadingProtection EmptyBeard EnableBoatCamera
            EnableLoadingProtection EnableMovementPrediction EnableTargetLocking GetMoistureRateScale
            GetSeeableTilePercent GetStormLevel IsActing IsActionsVisible IsCarefulWalking IsChannelCasting
            IsChannelCastingItem IsFreezingEffectBlocked IsHUDVisible IsInAnyStormOrCloud IsInMiasma IsNearDanger
            IsOverheatingEffectBlocked IsTeetering LoadForReroll MakeGenericCommander OnPostActivateHandshake_Client
            OnPostActivateHandshake_Server OnPreLoad OnSleepIn OnWakeUp PostActivateHandshake
            RemoveCameraExtraDistance ResetMinimapOffset SaveForReroll SetAerialCamera SetBathingPoolCamera
            SetClientAuthoritativeSetting SetFreezingEffectBlockModifier SetGhostMode SetGymStartState SetGymStopState
            SetOverheatingEffectBlockModifier SwapAllCharacteristics SynchronizeOneClientAuthoritativeSetting
            TargetForceAttackOnly YOTB_issetunlocked YOTB_isskinunlocked YOTB_unlockskinset aura beard counter
            foleyoverridefn footstepoverridefn reticule
        ]],
        polly_rogershat = "spawner",
        poop = "GetFertilizerKey deployable",
        rabbit = [[
            OnEntitySleep OnEntityWake OnLoad drawimageoverride drownable incineratesound restoredatafromtrap
            sanityaura settrapdata
        ]],
        rabbithole = "OnLoad OnSave OnStartRegrowth trader",
        red_cap = "cookable tradable",
        reeds = "OnStartRegrowth fuel",
        researchlab = "OnLoad OnSave",
        researchlab2 = "OnLoad OnSave",
        rocks = "OnLoad OnSave",
        rope = "GetUseItemOnVerb UseableTargetedItem_ValidTarget useabletargeteditem",
        rottenegg = "GetFertilizerKey deployable",
        saddle_basic = "SetupSaddler",
        saltlick = "AlertNearbyCritters GetImageNum OnBuiltFn OnBurnt OnLoad OnSave OnUsed PlayIdle",
        saltrock = "edible floater repairer tradable",
        salty_dog = "OnLoad UpdateSaltVisuals",
        salty_doghat = "spawner",
        sapling = "OnPreLoad OnSave",
        seeds = "deployable",
        shadowheart = "UseableTargetedItem_ValidTarget tradable useabletargeteditem",
        silk = "upgrader",
        skeletonhat = "armor equippable shadowlevel tradable waterproofer",
        smallbird = "OnLoad OnSave",
        spider = "SaveCorpseData SetHappyFace SoundPath",
        spider_hider = "SaveCorpseData SetHappyFace SoundPath",
        spider_spitter = "SaveCorpseData SetHappyFace SoundPath",
        spider_warrior = "SaveCorpseData SetHappyFace SoundPath",
        spider_water = "SaveCorpseData SetHappyFace SoundPath",
        spiderden = "OnEntitySleep OnEntityWake OnLoadPostPass SummonChildren upgradeable workable",
        spiderden_2 = "OnEntitySleep OnEntityWake OnLoadPostPass SummonChildren upgradeable workable",
        spiderden_3 = "OnEntitySleep OnEntityWake OnLoadPostPass SummonChildren upgradeable workable",
        spiderhole = "SummonChildren",
        spiderhole_rock = "SummonChildren",
        spoiled_food = "GetFertilizerKey deployable",
        sporebomb = "OnRemoveEntity",
        sporecloud = "FadeInImmediately FinishImmediately OnLoad",
        stalker_atrium = "controller_priority_override_is_epic",
        tallbird = "CanMakeNewHome MakeNewHome",
        tallbirdegg_cracked = "playerprox",
        teenbird = "OnLoad OnSave",
        thulecite = "bait",
        thulecite_pieces = "bait",
        thurible = "OnLoad OnRemoveEntity equippable fueled shadowlevel",
        toadstool = "CancelFade FadeOut",
        toadstool_dark = "CancelFade FadeOut",
        torch = "OnLoad OnRemoveEntity OnSave SetFuelRateMult complexprojectile",
        torchfire = "AttachLightTo OnRemoveEntity SetLightRange",
        treasurechest = "upgradeable",
        wall_hay = "OnLoad",
        wall_stone = "OnLoad",
        wall_wood = "OnLoad",
        world = [[
            CreateTilePhysics OnRemoveEntity PostInit checkwaveyjonestarget removewaveyjonestarget
            reservewaveyjonestarget spawntask spawnwaveyjones tile_physics_init timer worldsettingstimer
        ]],
        wormlight_lesser = "fuel tradable",
    },
    -- Fields.
    components = {
        age = "paused_time",
        beard = "daysgrowthaccumulator",
        brushable = "cyclesperprize",
        builder = "accessible_tech_trees_no_temp exclude_tags old_accessible_tech_trees station_recipes",
        clock = "AddMoonPhaseStyle Dump OnStaticUpdate",
        colourtweener = "timepassed",
        combat = "allycheckcallback keeptargettimeout transfertargetcallback",
        container = "ignoreclosedspoverflow ignoreoverstacked ignoresound ignorespoverflow skipclosesnd skipopensnd",
        deerherding = "lastupdate",
        deerherdspawner = "GetDebugString LongUpdate OnLoad OnPostInit OnUpdate",
        edible = "chill",
        embarker = "start_x start_y start_z",
        fertilizer = "fertilize_sound",
        firefx = "bigignitesoundthresh playignitesound usedayparamforsound",
        floater = "bob_percent ismastersim should_parent_effect splash xscale yscale zscale",
        follower = "cached_new_player_spawned_fn cached_player_join_fn",
        foodaffinity = "prefab_affinites",
        grogginess = [[
            cometotestfn enablespeedmod isgroggy knockoutduration knockouttestfn knockouttime onwearofffn
            wearoffduration wearofftime whilegroggyfn whilewearingofffn
        ]],
        groundpounder = "groundpoundfx groundpoundringfx inventoryPushingRings pointDensity",
        grue = "inittask nonlethal nonlethal_pct soundattack soundwarn warndelay",
        hauntable = "flicker",
        health = [[
            externalreductionmodifiers nonlethal_hunger nonlethal_pct nonlethal_temperature takingfiredamagetime
        ]],
        inventory = "ignoreclosedspoverflow ignorefull ignoresound ignorespoverflow opencontainerproxies silentfull",
        inventoryitem = "canonlygoinpocketorpocketcontainers droprandomdir isacidsizzling islockedinslot",
        leader = "itemfollowers numitemfollowers",
        locomotor = [[
            ExternalSpeedMultiplier ExternalVelocityVectorX ExternalVelocityVectorZ FasterOnCreep FasterOnRoad
            GetSpeedMultiplier IsFasterOnGroundTile RunSpeed externalvelocityvectorx externalvelocityvectorz
            hop_distance hopping is_prediction_enabled ismastersim lastpos movestarttime movestoptime
            time_before_next_hop_is_allowed wasoncreep
        ]],
        moisture = [[
            baseDryingRate externalbonuses maxDryingRate maxMoistureRate maxPlayerTempDrying minDryingRate
            minMoistureRate minPlayerTempDrying numSegs optimalDryingTemp optimalPlayerTempDrying ratescale
        ]],
        mood = "firstseasonadded",
        pinnable = "fxdata fxlevel",
        playeractionpicker = "actionfilter containers map",
        playercontroller = [[
            HasItemSlots can_use_map client_last_predict_walk command_wheel_allows_gameplay controller_target_age
            controller_targeting_lock_available controller_targeting_lock_target controller_targeting_targets
            deploy_mode directwalking doubletapmem draggingonground dragwalking heldactioncooldown is_hopping
            isclientcontrollerattached mousetimeout predictionsent predictwalking recent_bufferedaction
            remote_authority remote_controls remote_predicting remote_vector time_direct_walking
        ]],
        playerprox = "originaltargetmode",
        playerspawner = "IsPlayersInitialSpawn OnLoad OnRemoveEntity OnSave",
        playervision = [[
            forceinspectaclesvision forcenutrientsvision forceroseglassesvision forcescrapmonolevision gogglevision
            inspectaclesvision nightmarevision nonightvisioncc nutrientsvision roseglassesvision scrapmonolevision
        ]],
        prototyper = "onremovedoer",
        rideable = "allowed_riders",
        sanity = "fxtime ghost_drain_mult ratescale",
        skilltreeupdater = "skilltree",
        skinner = "clothing skin_data",
        temperature = "externalheaterpower ignoreheatertags sheltered sheltered_level shelterinsulation usespawnlight",
        useabletargeteditem = "canselftarget",
        weather = "GetDebugString OnUpdate",
        wisecracker = "inlight time_in_lightstate",
        worldstate = "OnLoad OnSave",
        worldtemperature = "GetDebugString OnUpdate SetTemperatureMod",
    },
}
