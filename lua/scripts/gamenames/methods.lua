-- The methods that the game's classes and components have and ours lack, as of build 740477. See util/explain.lua.
return {
    CommonHandlers = "ShouldUseCorpseStateOnLoad SpawnElectrocuteFx",
    EntityScript = [[
        AddPlatformFollower CanInteractWith GetAdjective GetBoatIntersectingPhysics
        GetClientSideInventoryImageOverride GetDeathLoot GetDeathLootLevel GetPlatformFollowers
        HasClientSideInventoryImageOverrides InterruptBufferedAction IsAcidSizzling IsEntityInFrontConeSlice IsOnWater
        PerformPreviewBufferedAction PreviewBufferedAction RemovePlatformFollower RunScript
        SetClientSideInventoryImageOverride SetClientSideInventoryImageOverrideFlag SetDeathLootLevel
        SetInherentSceneAction SetInherentSceneAltAction StackableSkinHack StopUpdatingComponent_Deferred
        TryAttachClassifiedToReplicaComponent ValidateReplicaComponent
    ]],
    Input = [[
        AbortVirtualKeyboard CacheController ClearCachedController ControlsHaveSameMapping DisableAllControllers
        EnableAllControllers EnableDebugToggle GetActiveControlScheme GetAllEntitiesUnderMouse GetAnalogControlValue
        GetControlIsMouseWheel GetControllerID GetInputDevices GetLocalizedControl GetLocalizedVirtualControl
        GetLocalizedVirtualDirectionalControl GetStringIsButtonImage GetWorldXZWithHeight IsControlMapped
        IsControllerLoggedIn IsDebugToggleEnabled IsPasteKey LogSecondaryUserAsync LogUserAsync OnControl
        OnControlMapped OnFloatingTextInputDismissed OnFrameStart OnGesture OnMouseButton OnMouseMove OnRawKey OnText
        OnUpdate OpenVirtualKeyboard PlatformUsesVirtualKeyboard ResolveVirtualControls SupportsControllerFreeAiming
        SupportsControllerFreeCamera TryRecacheController UpdateEntitiesUnderMouse UpdatePosition
    ]],
    KnownModIndex = [[
        AddModDependency ApplyConfigOptionOverrides ApplyEnabledOverrides AreClientModsDisabled BeginStartupSequence
        CacheSaveData ClearAllTempModFlags ClearModDependencies ClearTempModFlags Disable DisableAllMods
        DisableBecauseBad DisableBecauseIncompatibleWithMode DisableClientMods DoModsExistAnyVersion DoesModExist
        DoesModExistAnyVersion Enable EndStartupSequence GetClientModNames GetClientModNamesTable GetEnabledModTags
        GetForceEnabledMods GetIsSpecialEventModWarningDisabled GetModActualName GetModConfigurationName
        GetModConfigurationOptions_Internal GetModConfigurationPath GetModDependencies GetModDependenciesEnabled
        GetModDependents GetModFancyName GetModIndexName GetModInfo GetModNames GetModsToLoad GetServerModNames
        GetServerModNamesTable GetTempEnabledMods HasModConfigurationOptions InitializeModInfo
        IsLocalModWarningEnabled IsModCompatibleWithMode IsModDependedOn IsModEnabled IsModEnabledAny
        IsModErrorEnabled IsModForceEnabled IsModInitPrintEnabled IsModKnownBad IsModNew IsModNewlyBad IsModStandalone
        IsModTempDisabled IsModTempEnabled KnownAPIVersion Load LoadModConfigurationOptions LoadModInfo
        LoadModOverides RestoreCachedSaveData Save SaveConfigurationOptions SaveHostConfiguration
        SetConfigurationOption SetDependencyList SetDisableSpecialEventModWarning SetTempModConfigData TempDisable
        TempEnable TryLoadMod UpdateConfigurationOptions UpdateModInfo UpdateModSettings UpdateSingleModInfo
        WasLoadBad
    ]],
    LOC = [[
        GetEulaFilename GetLanguages GetLocaleByCode GetNamesImageSuffix GetShouldTextFit GetStringFile GetTextScale
        RefreshServerLocale SetCurrentLocale SwapLanguage
    ]],
    Map = [[
        BridgeFilter_OceanAndVoid BridgeFilter_Void CanAreaTagsHaveAcidRain CanAreaTagsHaveQuaker CanCastAtPoint
        CanDeployAtPointInWater CanDeployBoatAtPointInWater CanDeployBridgeAtPointWithFilter CanDeployDockAtPoint
        CanDeployFumaroleTrapAtPoint CanDeployMastAtPoint CanDeployRopeBridgeAtPoint CanDeployVineBridgeAtPoint
        CanDeployWalkablePeripheralAtPoint CanPlacePrefabFilteredAtPoint CanPlowAtPoint CanPointHaveAcidRain
        CanPointHaveQuaker CanTerraformAtPoint CanTillSoilAtPoint CheckForBadThingsInArena
        CheckForBadThingsInOceanArena ClearGoodArenaPoints ClearGoodOceanArenaPoints CollapseSoilAtPoint
        FindBestSpawningPointForArena FindBestSpawningPointForOceanArena GetGoodArenaPoints GetGoodOceanArenaPoints
        GetLunacyAreaModifier GetNearbyOceanPointFromXZ GetNearestPointOnWater GetRandomPointClustersForNodePrefix
        GetTopologyIDAtPoint GetWagPunkArenaCenterXZ HasAdjacentLandTile HasAdjacentTileFiltered
        InternalIsPointOnWater IsAboveGroundInSquare IsAreaTilesFiltered IsDeployPointClear2
        IsPointInOrAdjacentToAnyVault IsPointInVaultLobby IsSurroundedByLandNoDocks IsTerraformingBlockedByAnObject
        IsTileLandNoDocks IsTileOcean IsValidTileForRopeBridgeAtPoint IsValidTileForVineBridgeAtPoint
        IsXZWithThicknessInWagPunkArena IsXZWithThicknessInWagPunkArenaAndBarrierIsUp StartFindingGoodArenaPoints
        StartFindingGoodOceanArenaPoints StopFindingGoodArenaPoints StopFindingGoodOceanArenaPoints
    ]],
    ModManager = [[
        DisableAllServerMods DisplayBadMods FrontendLoadMod FrontendUnloadMod GetEnabledModNames
        GetEnabledServerModNames GetEnabledServerModTags GetLinkForMod GetMod GetModRecords GetPostInitData
        GetPostInitFns GetServerModsNames GetUnloadPrefabsData GetVoteCommands InitializeModMain
        IsModCharacterClothingSymbolExcluded LoadMods LoadServerModsFile RegisterPrefabs RemoveBadMod SetModRecords
        SetPostEnv ShowMoreMods SimPostInit StartVersionChecking UnloadPrefabs UnloadPrefabsFromData
    ]],
    StateGraphInstance = "FastForward GetDebugTable PreviewAction RenderDebugUI ServerStateMatches",
    TheCamera = [[
        AddLargeUpdateListener AddListener Apply CanControl ContinuousZoomDelta CutsceneMode GetDistance GetFOV
        GetGains GetPitchDownVec GetPitchRange GetRawMaxDistance IsControllable LockDistance MaximizeDistance
        PopScreenHOffset PushScreenHOffset RemoveLargeUpdateListener RemoveListener SetContinuousHeadingTarget
        SetControllable SetCustomLocation SetDefaultOffset SetExtraMaxDistance SetFOV SetGains SetMaxDistance
        SetMinDistance SetOnUpdateFn SetPaused SetPitchRange Update UpdateListeners ZoomIn ZoomOut
    ]],
    TheFrontEnd = [[
        CheckCachedError ClearFocus ClearScreens CloseDebugPanel CreateDebugPanel DoFadeIn DoFadingUpdate
        DoHoverFocusUpdate DoTitleFade FadeBack FadeToScreen FindOpenDebugPanel GetAccountManager GetCraftingMenuScale
        GetFadeLevel GetFocusWidget GetGraphicsOptions GetHUDScale GetHelpText GetIntermediateFocusWidgets
        GetIsOfflineMode GetNumberOpenDebugPanels GetOpenScreenOfType GetProportionalHUDScale GetScreenStackSize
        GetSelectedDebugPanel GetSound GetTwitchOptions HideConsoleLog HideSavingIndicator HideTitle HideTopFade
        InsertScreenAtIndex InsertScreenUnderTop IsControlsDisabled IsDebugPanelOpen IsImGuiWindowFocused
        IsScreenInStack LockFocus OnControl OnFocusMove OnMouseButton OnMouseMove OnRawKey OnRenderImGui
        OnSaveLoadError OnTextInput PopShowHelpTextForEverything PushShowHelpTextForEverything ResetGlobalErrorWidget
        SendScreenEvent SetConsoleLogPosition SetFadeLevel SetForceProcessTextInput SetGlobalErrorWidget
        SetImguiFontSize SetOfflineMode SetServerPauseText ShowConsoleLog ShowSavingIndicator ShowScreen ShowTitle
        ShowTopFade StartTileFadeIn StartTileFadeOut StartUpdatingWidget StopTrackingMouse StopUpdatingWidget
        ToggleImgui Update UpdateConsoleOutput UpdateHelpTextSize UpdateRepeatDelays
    ]],
    acidinfusible = "KillFX OnInfusedDirty SpawnFX",
    activatable = "GetDebugString",
    age = "CancelPeriodicSync GetDebugString PauseAging RestartPeriodicSync ResumeAging",
    aoetargeting = "CanRepeatCast ShouldRepeatCast SpawnTargetFXAt StartTargeting StopTargeting",
    aura = "GetDebugString",
    beard = "GetBeardSkinAndLength GetDebugString LoadPostPass ShouldTryToShave UpdateBeardInventory",
    blinkstaff = "ResetSoundFX",
    bloomer = [[
        GetCurrentFxAndPriority GetDebugString OnClearBloomEffectHandle OnRemoveFromEntity OnSetBloomEffectHandle
    ]],
    book = "DoReadPenalties Interact",
    brushable = "GetDebugString",
    builder = [[
        ActivateCurrentResearchMachine CheckDiscountEquipsForMimic CheckIngredientsForMimic ConsumeTempTechBonuses
        GetIngredientWetness GetTempTechBonuses GiveTempTechBonus HasTechIngredient LongUpdate OnUpdate
        SetBuildBuffered UnlockRecipesForTech UsePrototyper
    ]],
    builder_replica = [[
        AttachClassified CanBuildAtPoint DetachClassified GetAllRecipeCraftingLimits GetCurrentPrototyper GetTechTrees
        GetTechTreesNoTemp HasTechIngredient IngredientMod IsBusy IsFreeBuildMode OpenCraftingMenu
        SetCurrentPrototyper SetIngredientMod SetIsBuildBuffered SetIsFreeBuildMode SetRecipeCraftingLimit
        SetTechBonus SetTechTrees SetTempTechBonus
    ]],
    burnable = "OnBurnt_Internal SetBurningFX",
    charliecutscene = [[
        ClientLockCamera ClientUnlockCamera CollectAtriumPillarsData FindCharlieHandSpawnPoint FindCharlieSpawnPoint
        FindSceneCameraAngle Finish SpawnCharlieHand SpawnCharlieHandKeyStone SpawnCharlieWithDelay Start
        StartRepairingGateWithDelay
    ]],
    childspawner = "ProcessOtherChildren TakeInChild",
    clock = "AddMoonPhaseStyle Dump",
    colouradder = "CalculateCurrentColour GetDebugString OnRemoveFromEntity OnSetColour",
    colourtweener = "DoUpdate OnUpdate OnWallUpdate",
    combat = [[
        AddConditionExternalDamageTakenMultiplier ApplyConditionExternalDamageTakenMultiplier CalcReflectedDamage
        CanExtinguishTarget CanLightTarget ClearAttackTemps GetDamageReflect GetImpactSound OnUpdate
        RemoveConditionExternalDamageTakenMultiplier SetHitArc SetRequiresToughCombat SetShouldRecoilFn ShouldRecoil
    ]],
    combat_replica = [[
        AttachClassified CanExtinguishTarget CanLightTarget DetachClassified GetWeaponAttackRange SetAttackRange
        SetCanAttack SetIsPanic SetMinAttackPeriod
    ]],
    complexprojectile = [[
        CalculateMinimumSpeedForDistance CalculateTrajectory GetDebugString OnRemoveFromEntity
        SetHorizontalSpeedForDistance
    ]],
    container = [[
        AddAllOfActiveItemToSlot AddOneOfActiveItemToSlot Close_Items_Internal DestroyContentsConditionally
        DropEverythingUpToMaxStacks EnableReadOnlyContainer GetSpecializedContainers GetSpecificSlotForItem
        IsRestricted IsSpecializedContainer IsThiefProof MoveItemFromAllOfSlot MoveItemFromCountOfSlot
        MoveItemFromHalfOfSlot PutAllOfActiveItemInSlot PutOneOfActiveItemInSlot RemoveItem_Internal
        SwapActiveItemWithSlot SwapOneOfActiveItemWithSlot TakeActiveItemFromAllOfSlot TakeActiveItemFromCountOfSlot
        TakeActiveItemFromHalfOfSlot
    ]],
    container_replica = [[
        AddAllOfActiveItemToSlot AddOneOfActiveItemToSlot AddOpener AttachClassified AttachOpener DetachClassified
        DetachOpener EnableReadOnlyContainer GetSpecificSlotForItem IsInfiniteStackSize IsReadOnlyContainer
        MoveItemFromAllOfSlot MoveItemFromCountOfSlot MoveItemFromHalfOfSlot OnRemoveEntity PutAllOfActiveItemInSlot
        PutOneOfActiveItemInSlot RemoveOpener SetCanBeOpened SetOpener SetSkipCloseSnd SetSkipOpenSnd
        ShouldSkipCloseSnd ShouldSkipOpenSnd SwapActiveItemWithSlot SwapOneOfActiveItemWithSlot
        TakeActiveItemFromAllOfSlot TakeActiveItemFromCountOfSlot TakeActiveItemFromHalfOfSlot
    ]],
    cooldown = "GetDebugString",
    crittertraits = [[
        DecayTraits GetDebugString IncTracker IsDominantTrait OnLoad OnPet OnSave RefreshDominantTrait
        SetDominantTrait SetOnPetFn StartTracking
    ]],
    damagetypebonus = "AddBonusCallback GetDebugString RemoveBonusCallback",
    damagetyperesist = "GetDebugString GetResistForTag",
    deerherding = "LoadPostPass",
    deerherdspawner = "GetDebugString OnLoad OnPostInit OnUpdate",
    deployable = "SetDeployTossSymbolOverride",
    drownable = [[
        CheckDrownable DropInventory GetDrowningDamageTuning GetFallingReason GetTeleportPtFor GetTeleportPtOverride
        GetWashingAshoreTeleportSpot IsInDrownableMapBounds IsOverVoid IsSafeFromFalling OnFallInOcean OnFallInVoid
        PopTeleportPt PushTeleportPt ShouldDropItems ShouldFallInVoid ShouldX_InternalCheck TakeDrowningDamage
        Teleport VoidArrive WashAshore
    ]],
    eater = "CanProcessSpoiledItem IsSpoiledProcessor SetSpoiledProcessor",
    edible = [[
        AddChill DiluteChill GetWoodiness IsSpoiledFood OnLoad OnSave SetForceSpoiledFood SetOverrideStackMultiplierFn
    ]],
    efficientuser = "GetDebugString OnRemoveFromEntity",
    embarker = [[
        Cancel Embark GetEmbarkPosition HasDestination OnUpdate SetDisembarkActionPos SetDisembarkPos SetEmbarkable
        StartMoving UpdateEmbarkingPos
    ]],
    equippable = "GetEquippedMoisture IsRestricted_FromLoad OnRemoveFromEntity",
    equippable_replica = "SetEquipSlot",
    explosive = "SetPvpAttacker",
    finiteuses = "ClearAllConsumptions",
    firefx = "OnEntitySleep OnEntityWake OnUpdate",
    floater = [[
        AttachEffect Erode OnLandedClient OnNoLongerLandedClient ShouldShowEffect SwitchToDefaultAnim
        SwitchToFloatAnim
    ]],
    focalpoint = "CameraUpdate GetDebugString PushTempFocus Reset",
    follower = [[
        CachePlayerLeader CanBeRollCalled ClearCachedPlayerLeader OnItemSourceNewOwner OnItemSourceRemoved
        SetCanBeRollCalledFn
    ]],
    follower_replica = "SetItemOwner",
    foodaffinity = "GetFoodBasePrefab HasAffinity SortAffinitiesByBonus",
    freezable = "GetFreezePercent",
    fueled = "AddThreshold OnWallUpdate",
    grogginess = [[
        AddImmunitySource AddResistanceSource CapToResistance ExtendKnockout GetDebugString HasGrogginess KnockOut
        MakeGrogginessAtLeast MaximizeGrogginess OnRemoveFromEntity OnUpdate RemoveImmunitySource
        RemoveResistanceSource ResetGrogginess SetComeToTest SetDefaultTests SetEnableSpeedMod SetKnockOutTest
        SetPercent SetWearOffDuration SubtractGrogginess TransferComponent
    ]],
    groundpounder = "DestroyPoints DestroyRing GetDebugString GetPoints GroundPound_Offscreen UseRingMode",
    grue = "CheckForStart OnRemoveEntity SetResistance SetSleeping SetSounds Start Stop",
    harvestable = "GetDebugString",
    hauntable = [[
        AdvanceFlickerState GetAnimState IsHaunted SetAnimStateGetterFn StartFX StartShaderFx StopFX StopHaunt
        StopShaderFX TryStopUpdating
    ]],
    health = [[
        CalcLunarBurnFlags GetLunarBurnFlags RecalculatePenalty RegisterLunarBurnSource TransferComponent
        UnregisterLunarBurnSource
    ]],
    health_replica = [[
        AttachClassified CanHeal CanMurder DetachClassified GetLunarBurnFlags IsTakingFireDamage
        IsTakingFireDamageFull IsTakingFireDamageLow MaxWithPenalty SetCanHeal SetCanMurder SetCurrent SetIsDead
        SetIsTakingFireDamage SetIsTakingFireDamageLow SetLunarBurnFlags SetMax
    ]],
    highlightchild = "OnChangeOwner OnRemoveEntity",
    hitchable = "OnLoad OnSave",
    hitcher = "OnLoad",
    hunger = "TransferComponent",
    hunger_replica = "AttachClassified DetachClassified",
    instrument = "GetAssetOverrides",
    inventory = [[
        AddAllOfActiveItemToSlot AddOneOfActiveItemToSlot BurnNonpotatableInContainer CanAccessItem
        CastSpellBookFromInv CloseAllChestContainers CombineActiveStackWithSlot ControllerUseItemOnItemFromInvTile
        ControllerUseItemOnSceneFromInvTile ControllerUseItemOnSelfFromInvTile DropItemFromInvTile EquipActionItem
        EquipActiveItem EquipHasSpDefenseForType ForEachItemSlot ForEachWetableItem ForceNoInsulated
        GetEquippedMoistureRate GetOpenContainerProxyFor GetSpecializedContainers InspectItemFromInvTile IsFloaterHeld
        IsSpecializedContainer IsThiefProof MoveItemFromAllOfSlot MoveItemFromCountOfSlot MoveItemFromHalfOfSlot
        PutAllOfActiveItemInSlot PutOneOfActiveItemInSlot SelectActiveItemFromEquipSlot SelectActiveItemFromSlot
        SwapActiveItemWithSlot SwapEquipWithActiveItem SwapEquipment TakeActiveItemFromCountOfSlot
        TakeActiveItemFromEquipSlot TakeActiveItemFromEquipSlotID TakeActiveItemFromHalfOfSlot TransferComponent
        UseItemFromInvTile
    ]],
    inventory_replica = [[
        AddAllOfActiveItemToSlot AddOneOfActiveItemToSlot AttachClassified CastSpellBookFromInv
        ControllerUseItemOnItemFromInvTile ControllerUseItemOnSceneFromInvTile ControllerUseItemOnSelfFromInvTile
        DetachClassified DropItemFromInvTile EquipActionItem EquipActiveItem GetOpenContainers InspectItemFromInvTile
        IsFloaterHeld IsVisible MoveItemFromAllOfSlot MoveItemFromCountOfSlot MoveItemFromHalfOfSlot OnClose OnHide
        OnOpen OnRemoveEntity OnShow PutAllOfActiveItemInSlot PutOneOfActiveItemInSlot SetFloaterHeld SetHeavyLifting
        SwapActiveItemWithSlot SwapEquipWithActiveItem TakeActiveItemFromCountOfSlot TakeActiveItemFromEquipSlot
        TakeActiveItemFromHalfOfSlot UseItemFromInvTile
    ]],
    inventoryitem = [[
        AddTemperature DiluteTemperature EnableTemperature GetMaxTemperature GetMinTemperature GetTemperature
        GetTemperaturePercent HibernateLivingItem IsAcidSizzling OnRemoveFromEntity OnUpdate RemoveTemperatureModifier
        SetMaxTemperature SetMinTemperature SetNoWetTemperaturePenalty SetSaveMinAndMaxTemperature SetTemperature
        SetTemperatureMaxMoisturePenalty SetTemperatureModifier SetTemperaturePercentAtMost WakeLivingItem
    ]],
    inventoryitem_replica = [[
        AttachClassified AttackRange CanDeploy CanOnlyGoInPocketOrPocketContainers DeserializeUsage DetachClassified
        GetDeployMode GetDeployPlacerName GetEquipRestrictedTag GetPickupPos GetTemperature GetWalkSpeedMult
        IsAcidSizzling IsDeployable IsLockedInSlot OnRemoveEntity OverrideImage SerializeUsage SetAtlas SetAttackRange
        SetCanBePickedUp SetCanGoInContainer SetCanOnlyGoInPocket SetCanOnlyGoInPocketOrPocketContainers SetChargeTime
        SetDeployMode SetDeployRestrictedTag SetDeploySpacing SetEquipRestrictedTag SetGrabbableOverrideTag SetImage
        SetIsAcidSizzling SetIsLockedInSlot SetIsWet SetMoistureLevel SetPickupPos SetTemperature SetUseGridPlacer
        SetWalkSpeedMult
    ]],
    leader = [[
        AddItemFollower HaveFollowersCachePlayerLeader IsRollCalling IsTargetPet OnRemoveEntity RemoveItemFollower
        SetForceLeash SetIsRollCaller
    ]],
    locomotor = [[
        CancelPredictMoveTimer CheckDrownable CheckEdge EnableHopDelay FaceMovePoint FinishHopping GetHopDistance
        GetPlatform GetPoint GetPredictExternalSpeedMultipler GetTimeMoving IsAtEdge IsValid
        IsValidDestinationPlatform OnStrafeFacingChanged OverrideMoveTimer OverridePredictTimer PopOverrideTimeMoving
        PreviewAction RecalculateExternalSpeedMultiplier RemovePredictExternalSpeedMultiplier RestartPredictMoveTimer
        ScanForPlatform ScanForPlatformInDir ScanForPlatformInDirFromFloating ScanForPlatformInDir_Internal SetMoveDir
        SetPredictExternalSpeedMultiplier SetStrafing SetTempGroundSpeedMultiplierModifier StartHopping
        StartMoveTimerInternal StartStrafing StopMoveTimerInternal StopStrafing TempGroundTile TestForBlocked
        UpdateHopping __tostring
    ]],
    lootdropper = "GetChance GetLuckyUser GetRandomLootTable",
    machine = "GetDebugString OnRemoveFromEntity",
    mine = "OnEntitySleep OnEntityWake SetSearchTags SetSearchTestFn",
    moisture = [[
        AddRateBonus AnnounceMoisture GetDebugString GetDesiccantBonus GetDryingRate GetEquippedMoistureRate
        GetRateBonus GetRateScale GetSegs GetSleepingBagDryingRate GetWaterproofInventory IsInBathingPool
        RemoveRateBonus SetWaterproofInventory TransferComponent _GetMoistureRateAssumingRain
    ]],
    moisture_replica = "SetIsWet",
    periodicspawner = "ForceNextSpawn SetDensityFilterFn",
    perishable = "OnRemoveEntity",
    petleash = [[
        AttachPet DespawnAllPetsWithPrefab DetachPet GetMaxPetsForPrefab GetNumPetsForPrefab
        GetNumReservedPetsForPrefab GetPetsWithPrefab HasPetWithTag IsFullForPrefab IsPetAPrefabLimitedOne
        OnRemoveFromEntity ReservePetWithPrefab SetMaxPetsForPrefab SetOnRemovedFn TransferComponent
        UnreservePetWithPrefab
    ]],
    pinnable = "IsValidPinTarget SpawnShatterFX",
    placer = [[
        CanStartAxisAlignedPlacementForItem GetAxisAlignedPlacementTransform GetDeployAction
        InitializeAxisAlignedHelpers IsAxisAlignedPlacement OnRemoveEntity OnRemoveFromEntity OnUpdate OnWallUpdate
        SetBuilder TestCanBuild ToggleHideInvIcon UpdateAxisAlignedHelpers
    ]],
    planardamage = "GetDebugString",
    planardefense = "GetDebugString",
    planarentity = "OnPlanarAttackUndefended OnResistNonPlanarAttack",
    playeractionpicker = [[
        GetCannonAimActions GetDoubleClickActions GetGolfAimActions GetSteeringActions HasContainerWidgetAction
        OnUpdateActionFilterStack RegisterContainer UnregisterContainer
    ]],
    playercontroller = [[
        Activate AttachClassified CanLockTargets CanLocomote CancelAOETargeting CancelDeployPlacement CancelPlacement
        ClearActionHold ClearControlMods ClearRemotePredictData ControllerTargetLock ControllerTargetLockToggle
        CooldownHeldAction CooldownRemoteController CycleControllerAttackTargetBack CycleControllerAttackTargetForward
        Deactivate DecodeControlMods DetachClassified DoBoatSteering DoCameraControl DoCharacterCommandWheelButton
        DoClientBusyOverrideLocomote DoClientBusyOverrideLocomoteClick DoControllerActionButton
        DoControllerAltActionButton DoControllerAttackButton DoControllerDropItemFromInvTile
        DoControllerInspectItemFromInvTile DoControllerUseItemOnSceneFromInvTile DoControllerUseItemOnSelfFromInvTile
        DoDirectStopWalking DoDirectWalking DoDoubleTapDir DoDragWalking DoInspectButton DoPredictHopping
        DoPredictWalking DoResurrectButton EchoReticuleAt EncodeControlMods GetAOETargetingPos GetActiveSpellBook
        GetCombatRetarget GetCombatTarget GetControllerAttackTarget GetControllerTarget GetCursorInventoryObject
        GetCursorInventorySlotAndContainer GetGroundUseAction GetGroundUseSpecialAction GetHoverTextOverride
        GetInspectButtonAction GetItemSelfAction GetItemUseAction GetLeftMouseAction GetMapActions GetMapTarget
        GetPlacerPosition GetPlatformRelativePosition GetRemoteDirectVector GetRemoteDragPosition GetRemoteInteraction
        GetRemotePredictPosition GetRemotePredictPositionExternal GetRemotePredictStopXZ GetResurrectButtonAction
        GetRightMouseAction GetSceneItemControllerAction HasAOETargeting HasGroundUseSpecialAction IsAOETargeting
        IsAxisAlignedPlacement IsControllerTargetLockEnabled IsControllerTargetLocked
        IsControllerTargetingModifierDown IsLocalOrRemoteHopping IsMapControlsEnabled IsOverrideAttack
        IsTwinStickAiming OnLeftUp OnLocomotorBufferedAction OnMapAction OnRemoteAOECharging OnRemoteActionButton
        OnRemoteAttackButton OnRemoteBufferedAction OnRemoteCharacterCommandWheelButton OnRemoteControllerActionButton
        OnRemoteControllerActionButtonDeploy OnRemoteControllerActionButtonPoint OnRemoteControllerAltActionButton
        OnRemoteControllerAltActionButtonPoint OnRemoteControllerAttackButton OnRemoteDirectWalking
        OnRemoteDoubleTapAction OnRemoteDragWalking OnRemoteInspectButton OnRemoteInteractionTarget OnRemoteLeftClick
        OnRemotePredictOverrideLocomote OnRemotePredictWalking OnRemoteResurrectButton OnRemoteRightClick
        OnRemoteStartHop OnRemoteStopAllControls OnRemoteStopControl OnRemoteStopHopping OnRemoteStopWalking
        OnRemoteToggleMovementPrediction OnRemoveEntity OnRemoveFromEntity OnWallUpdate PullUpMap RemapMapAction
        RemoteAOEChargingDir RemoteActionButton RemoteAttackButton RemoteBufferedAction RemoteCastSpellBookFromInv
        RemoteCharacterCommandWheelButton RemoteControllerUseItemOnItemFromInvTile
        RemoteControllerUseItemOnSceneFromInvTile RemoteControllerUseItemOnSelfFromInvTile RemoteDirectWalking
        RemoteDragWalking RemoteDropItemFromInvTile RemoteInspectButton RemoteInspectItemFromInvTile
        RemoteInteractionTarget RemoteMakeRecipeAtPoint RemoteMakeRecipeFromMenu RemotePredictOverrideLocomote
        RemotePredictWalking RemoteResurrectButton RemoteStopAllControls RemoteStopControl RemoteStopWalking
        RemoteUseItemFromInvTile RepeatHeldAction ResetRemoteController RotLeft RotRight SetCanUseMap
        SetIsOverrideAttack ShouldPlayerHUDControlBeIgnored StartAOETargetingUsing StartBuildPlacementMode
        ToggleController TryAOECharging TryAOETargeting UpdateActionsToMapActions UpdateControllerTargets UsingMouse
    ]],
    playerprox = "OnRemoveEntity",
    playerspawner = "IsPlayersInitialSpawn OnLoad OnRemoveEntity OnSave _ShouldEnableSpawnProtection",
    playervision = [[
        ForceInspectaclesVision ForceNoNightVisionCC ForceNutrientVision ForceRoseGlassesVision ForceScrapMonoleVision
        GetCCPhaseFn GetCCTable GetNightVisionAmbientOverrides HasGhostVision HasInspectaclesVision HasNightmareVision
        HasNutrientsVision HasRoseGlassesVision HasScrapMonoleVision SetForcedNightVisionAmbientOverrides
        SetNightmareVision UpdateCCTable
    ]],
    preserver = "GetDebugString GetTemperatureRateMultiplier SetTemperatureRateMultiplier",
    projectile = [[
        DelayOffscreenMiss_Internal DelayVisibility GetDebugString IsBounced OnEntityWake SetBounced SetLaunchAngle
    ]],
    propagator = "AcceptsHeat CanSpreadHeat GetHeatResistance OnRemoveEntity",
    reader = "IsAspiringBookworm",
    rechargeable = "GetDebugString",
    resistance = "GetDebugString",
    reticule = [[
        Blip ClearTwinStickOverrides CreateReticule DestroyReticule IsTwinStickAiming OnCameraUpdate OnUpdate
        PingReticuleAt ShouldHide UpdateColour UpdatePosition UpdateTwinStickMode1 UpdateTwinStickMode2
    ]],
    rider_replica = [[
        AttachClassified DetachClassified GetMountFasterOnRoad GetMountRunSpeed IsMountHurt OnIsRiding OnMountHealth
        SetActionFilter SetMount SetRiding SetSaddle
    ]],
    sanity = [[
        EnableLunacy GetRateScale LongUpdate RecalcGhostDrain SetCurrent SetInducedLunacy SetSanityMode
        TransferComponent UpdateMode_Internal
    ]],
    sanity_replica = [[
        AttachClassified DetachClassified GetPercentNetworked GetRateScale IsGhostDrain MaxWithPenalty SetCurrent
        SetGhostDrainMult SetIsSane SetPenalty SetRateScale SetSanityMode
    ]],
    sanityaura = "SetBaseAuraName",
    savedrotation = "ApplyPostPassRotation LoadPostPass",
    setbonus = "GetDebugString _HasSetBonus",
    shadowlevel = "OnRemoveFromEntity",
    skilltreeupdater = [[
        ActivateSkill ActivateSkill_Client ActivateSkill_Server AddSkillXP AddSkillXP_Client AddSkillXP_Server
        DeactivateSkill DeactivateSkill_Client DeactivateSkill_Server GetActivatedSkills GetAvailableSkillPoints
        GetNamesFromSkillSelection GetPlayerSkillSelection GetPointsForSkillXP GetSkillXP IsValidSkill OnLoad OnSave
        SendFromSkillTreeBlob SetPlayerSkillSelection SetSilent SetSkipValidation TransferComponent
    ]],
    skinner = [[
        ClearAllClothing ClearClothing ClearMonkeyCurse CopySkinsFromPlayer GetCopiedPlayerData
        GetItemIdleAnimationData GetMonkeyCurse HasSpinnableTail HideAllClothing OnLoad OnSave SetClothing
        SetItemIdleAnimation SetMonkeyCurse SetSkinOverrides SetupNonPlayerData SwapCopiedPlayerSkins
    ]],
    sleeper = "GetSleepTimeMultiplier OnLoad OnSave SetExtraResist SetTest",
    spellbook = "OpenSpellBook ShouldOpen",
    spellcaster = "OnRemoveFromEntity",
    stackable_replica = "ClearPreviewStackSize GetPreviewStackSize OriginalMaxSize SetMaxSize SetPreviewStackSize",
    stewer = "GetDebugString",
    symbolswapdata = "GetDebugString",
    talker = "OnRemoveEntity",
    teamattacker = "OnEntityWake",
    teamleader = "ManageChase OrganizeTeams TeamSizeControl ValidateTeam",
    temperature = "IgnoreTags RemoveInsulationModifier SetInsulationModifier TransferComponent",
    unwrappable = "PeekInContainer SetPeekContainer SetUnwrapDelayFn",
    updatelooper = "OnRemoveEntity OnRemoveFromEntity",
    upgradeable = "GetDebugString",
    useableitem = "OnRemoveFromEntity",
    useabletargeteditem = "SetCanSelfTarget SetUsingItemDoesNotToggleUseability",
    weapon = "CanDoToughFight EnableToughFight",
    wisecracker = "OnUpdate",
    workmultiplier = "ResolveSpecialWorkAmount SetSpecialMultiplierFn",
    worldstate = "OnLoad OnSave",
    worldtemperature = "GetDebugString OnUpdate SetTemperatureMod",
}
