-- The names of the methods of the game's classes and components, as of build 740477. See util/gaps.lua.
return {
    BufferedAction = [[
        AddFailAction AddSuccessAction Do Fail GetActionPoint GetActionString GetDynamicActionPoint IsValid
        SetActionPoint Succeed TestForStart
    ]],
    CommonHandlers = [[
        AttackCanElectrocute CorpseDeathAnimOver ElectrocuteRecoveryDelay HitRecoveryDelay OnAttack OnAttacked
        OnCorpseChomped OnCorpseDeathAnimOver OnDeath OnElectrocute OnFallInVoid OnFossilize OnFreeze OnFreezeEx OnHop
        OnIpecacPoop OnLocomote OnNoSleepAnimOver OnNoSleepAnimQueueOver OnNoSleepFrameEvent OnNoSleepTimeEvent
        OnPossessChassis OnSink OnSleep OnSleepEx OnStep OnWakeEx ResetElectrocuteRecoveryDelay ResetHitRecoveryDelay
        ShouldUseCorpseStateOnLoad SpawnElectrocuteFx TryElectrocuteOnAttacked TryElectrocuteOnEvent
        TryGoToElectrocuteState UpdateElectrocuteRecoveryDelay UpdateHitRecoveryDelay
    ]],
    CommonStates = [[
        AddAmphibiousCreatureHopStates AddCombatStates AddCorpseStates AddDeathState AddElectrocuteStates
        AddFossilizedStates AddFrozenStates AddHitState AddHopStates AddIdle AddInitState AddIpecacPoopState
        AddLunarPreRiftMutationStates AddLunarRiftMutationStates AddParasiteReviveState AddPossessChassisState
        AddRowStates AddRunStates AddShortAction AddSimpleActionState AddSimpleRunStates AddSimpleState
        AddSimpleWalkStates AddSinkAndWashAshoreStates AddSinkAndWashAsoreStates AddSleepExStates AddSleepStates
        AddVoidFallStates AddWalkStates
    ]],
    EntityScript = [[
        AddChild AddComponent AddDebuff AddInherentAction AddOrRemoveTag AddPlatformFollower AddTag CanDoAction
        CanInteractWith CancelAllPendingTasks ClearBufferedAction ClearStateGraph CollectActions DebuffsEnabled
        DoPeriodicTask DoStaticPeriodicTask DoStaticTaskInTime DoTaskInTime DropDeathLoot FaceAwayFromPoint FacePoint
        ForceFacePoint ForceOutOfLimbo GetAdjective GetAdjectivedName GetAngleToPoint GetBasicDisplayName
        GetBoatIntersectingPhysics GetBrainString GetBufferedAction GetClientSideInventoryImageOverride GetComponentName
        GetCurrentPlatform GetCurrentTileType GetDeathLoot GetDeathLootLevel GetDebuff GetDebugString GetDisplayName
        GetDistanceSqToClosestPlayer GetDistanceSqToInst GetDistanceSqToPoint GetIsWet GetNearestPlayer GetPersistData
        GetPhysicsRadius GetPlatformFollowers GetPosition GetPositionAdjacentTo GetRotation GetSaveRecord GetSkinBuild
        GetSkinName GetTaskInfo GetTimeAlive GetWetMultiplier HasActionComponent HasAllTags HasAnyTag
        HasClientSideInventoryImageOverrides HasDebuff HasOneOfTags HasTag HasTags Hide InterruptBufferedAction
        IsAcidSizzling IsActionValid IsAsleep IsEntityInFrontConeSlice IsInLight IsInLimbo IsLightGreaterThan IsNear
        IsNearPlayer IsOnOcean IsOnPassablePoint IsOnValidGround IsOnWater IsValid KillTasks ListenForEvent LoadPostPass
        LongUpdate OnBuilt OnUsedAsItem PerformBufferedAction PerformPreviewBufferedAction PrereplicateComponent
        PreviewBufferedAction PushBufferedAction PushEvent PushEventImmediate PushEventInTime PushEvent_Internal
        PutBackOnGround RegisterComponentActions Remove RemoveAllEventCallbacks RemoveChild RemoveComponent RemoveDebuff
        RemoveEventCallback RemoveFromScene RemoveInherentAction RemovePlatformFollower RemoveTag ReplicateComponent
        ReplicateEntity RestartBrain ResumeTask ReturnToScene RunScript SetBrain SetClientSideInventoryImageOverride
        SetClientSideInventoryImageOverrideFlag SetDeathLootLevel SetDeployExtraSpacing SetDeploySmartRadius
        SetGroundTargetBlockerRadius SetInherentSceneAction SetInherentSceneAltAction SetPersistData
        SetPhysicsRadiusOverride SetPrefabName SetPrefabNameOverride SetStateGraph SetTerraformExtraSpacing Show
        SpawnChild StackableSkinHack StartThread StartUpdatingComponent StartWallUpdatingComponent
        StopAllWatchingWorldStates StopBrain StopUpdatingComponent StopUpdatingComponent_Deferred
        StopWallUpdatingComponent StopWatchingWorldState TimeRemainingInTask TryAttachClassifiedToReplicaComponent
        UnregisterComponentActions UnreplicateComponent ValidateReplicaComponent WatchWorldState
    ]],
    Input = [[
        AbortVirtualKeyboard AddControlHandler AddControlMappingHandler AddGeneralControlHandler AddGestureHandler
        AddKeyDownHandler AddKeyHandler AddKeyUpHandler AddMouseButtonHandler AddMoveHandler AddTextInputHandler
        CacheController ClearCachedController ControllerAttached ControllerConnected ControlsHaveSameMapping
        DisableAllControllers EnableAllControllers EnableDebugToggle EnableMouse GetActiveControlScheme
        GetAllEntitiesUnderMouse GetAnalogControlValue GetControlIsMouseWheel GetControllerID GetHUDEntityUnderMouse
        GetInputDevices GetLocalizedControl GetLocalizedVirtualControl GetLocalizedVirtualDirectionalControl
        GetScreenPosition GetStringIsButtonImage GetWorldEntityUnderMouse GetWorldPosition GetWorldXZWithHeight
        IsControlMapped IsControlPressed IsControllerLoggedIn IsDebugToggleEnabled IsKeyDown IsMouseDown IsPasteKey
        LogSecondaryUserAsync LogUserAsync OnControl OnControlMapped OnFloatingTextInputDismissed OnFrameStart OnGesture
        OnMouseButton OnMouseMove OnRawKey OnText OnUpdate OpenVirtualKeyboard PlatformUsesVirtualKeyboard
        ResolveVirtualControls SupportsControllerFreeAiming SupportsControllerFreeCamera TryRecacheController
        UpdateEntitiesUnderMouse UpdatePosition
    ]],
    KnownModIndex = [[
        AddModDependency ApplyConfigOptionOverrides ApplyEnabledOverrides AreClientModsDisabled BeginStartupSequence
        CacheSaveData ClearAllTempModFlags ClearModDependencies ClearTempModFlags Disable DisableAllMods
        DisableBecauseBad DisableBecauseIncompatibleWithMode DisableClientMods DoModsExistAnyVersion DoesModExist
        DoesModExistAnyVersion Enable EndStartupSequence GetClientModNames GetClientModNamesTable GetEnabledModTags
        GetForceEnabledMods GetIsSpecialEventModWarningDisabled GetModActualName GetModConfigurationName
        GetModConfigurationOptions_Internal GetModConfigurationPath GetModDependencies GetModDependenciesEnabled
        GetModDependents GetModFancyName GetModIndexName GetModInfo GetModNames GetModsToLoad GetServerModNames
        GetServerModNamesTable GetTempEnabledMods HasModConfigurationOptions InitializeModInfo IsLocalModWarningEnabled
        IsModCompatibleWithMode IsModDependedOn IsModEnabled IsModEnabledAny IsModErrorEnabled IsModForceEnabled
        IsModInitPrintEnabled IsModKnownBad IsModNew IsModNewlyBad IsModStandalone IsModTempDisabled IsModTempEnabled
        KnownAPIVersion Load LoadModConfigurationOptions LoadModInfo LoadModOverides RestoreCachedSaveData Save
        SaveConfigurationOptions SaveHostConfiguration SetConfigurationOption SetDependencyList
        SetDisableSpecialEventModWarning SetTempModConfigData TempDisable TempEnable TryLoadMod
        UpdateConfigurationOptions UpdateModInfo UpdateModSettings UpdateSingleModInfo WasLoadBad
    ]],
    LOC = [[
        GetEulaFilename GetLanguage GetLanguages GetLocale GetLocaleByCode GetLocaleCode GetNamesImageSuffix
        GetShouldTextFit GetStringFile GetTextScale IsLocalized RefreshServerLocale SetCurrentLocale SwapLanguage
    ]],
    Map = [[
        AddFalloffTexture AddRenderLayer AddTileCollisionSet AlwaysDrawWaves BridgeFilter_OceanAndVoid BridgeFilter_Void
        CalcPercentLandTilesAtPoint CalcPercentOceanTilesAtPoint CalcTotalSeeableTiles CanAreaTagsHaveAcidRain
        CanAreaTagsHaveQuaker CanCastAtPoint CanDeployAtPoint CanDeployAtPointInWater CanDeployBoatAtPointInWater
        CanDeployBridgeAtPointWithFilter CanDeployDockAtPoint CanDeployFumaroleTrapAtPoint CanDeployMastAtPoint
        CanDeployPlantAtPoint CanDeployRecipeAtPoint CanDeployRopeBridgeAtPoint CanDeployVineBridgeAtPoint
        CanDeployWalkablePeripheralAtPoint CanDeployWallAtPoint CanPlacePrefabFilteredAtPoint CanPlaceTurfAtPoint
        CanPlantAtPoint CanPlowAtPoint CanPointHaveAcidRain CanPointHaveQuaker CanTerraformAtPoint CanTillSoilAtPoint
        CheckForBadThingsInArena CheckForBadThingsInOceanArena ClearGoodArenaPoints ClearGoodOceanArenaPoints
        CollapseSoilAtPoint DoDynamicTileConversion DoOceanRender Fill Finalize FindBestSpawningPointForArena
        FindBestSpawningPointForOceanArena FindNodeAtPoint FindRandomPointInOcean FindRandomPointOnLand
        FindRandomPointWithFilter FindVisualNodeAtPoint GenerateBlendedMap GetDataStringEncode GetEntitiesOnTileAtPoint
        GetGoodArenaPoints GetGoodOceanArenaPoints GetIslandAtPoint GetLunacyAreaModifier GetNavStringEncode
        GetNearbyOceanPointFromXZ GetNearestPlatformInDirection GetNearestPointOnWater GetNodeIdAtPoint
        GetNodeIdTileMapStringEncode GetPlatformAtPoint GetRandomPointClustersForNodePrefix GetRandomPointsForSite
        GetSize GetStringEncode GetTile GetTileAtPoint GetTileCenterPoint GetTileCoordsAtPoint GetTileNodeId
        GetTileXYAtPoint GetTopologyIDAtPoint GetWagPunkArenaCenterXZ GetWorldSize HasAdjacentLandTile
        HasAdjacentTileFiltered InternalIsPointOnWater IsAboveGroundAtPoint IsAboveGroundInSquare IsAreaTilesFiltered
        IsDeployPointClear IsDeployPointClear2 IsDockAtPoint IsFarmableSoilAtPoint IsGroundTargetBlocked
        IsImpassableTileAtPoint IsInLunacyArea IsInMapBounds IsInvalidTileAtPoint IsLandTileAtPoint
        IsLandTileNoDocksAtPoint IsNotValidGroundAtPoint IsOceanAtPoint IsOceanIceAtPoint IsOceanTileAtPoint
        IsPassableAtPoint IsPassableAtPointWithPlatformRadiusBias IsPointInAnyVault IsPointInOrAdjacentToAnyVault
        IsPointInSharkBoiArena IsPointInVaultLobby IsPointInVaultRoom IsPointInWagPunkArena
        IsPointInWagPunkArenaAndBarrierIsUp IsPointNearHole IsSurroundedByLand IsSurroundedByLandNoDocks
        IsSurroundedByWater IsTemporaryTileAtPoint IsTerraformingBlockedByAnObject IsTileLandNoDocks IsTileOcean
        IsValidTileAtPoint IsValidTileForRopeBridgeAtPoint IsValidTileForVineBridgeAtPoint IsVisualGroundAtPoint
        IsVisualGroundAtPointDebug IsWagPunkArenaBarrierUp IsXZWithThicknessInWagPunkArena
        IsXZWithThicknessInWagPunkArenaAndBarrierIsUp NodeAtPointHasTag NodeAtTileHasTag RebuildLayer
        RegisterDeployExtraSpacing RegisterDeploySmartRadius RegisterGroundTargetBlocker RegisterTerraformExtraSpacing
        Replace RepopulateNodeIdTileMap ResetVisited RetrofitNavGrid SetClearColor SetFromString SetFromStringLegacy
        SetImpassableType SetInstantPhysicsRebuild SetMapDataFromString SetMinimapOceanEdgeColor0
        SetMinimapOceanEdgeColor1 SetMinimapOceanEdgeFadeParams SetMinimapOceanEdgeNoiseParams
        SetMinimapOceanEdgeParams0 SetMinimapOceanEdgeParams1 SetMinimapOceanEdgeShadowColor
        SetMinimapOceanEdgeShadowParams SetMinimapOceanMaskBlurParameters SetMinimapOceanTextureBlurParameters
        SetNavFromString SetNavSize SetNodeIdTileMapFromString SetOceanEnabled SetOceanNoiseParameters0
        SetOceanNoiseParameters1 SetOceanNoiseParameters2 SetOceanTextureBlendAmount SetOceanTextureBlurParameters
        SetOverlayColor0 SetOverlayColor1 SetOverlayColor2 SetOverlayLerp SetOverlayTexture SetPhysicsWallDistance
        SetSize SetTile SetTileNodeId SetTransparentOcean SetUndergroundFadeHeight SetUndergroundRenderLayer
        SetWaterfallFadeParameters SetWaterfallNoiseParameters0 SetWaterfallNoiseParameters1 StartFindingGoodArenaPoints
        StartFindingGoodOceanArenaPoints StopFindingGoodArenaPoints StopFindingGoodOceanArenaPoints TileVisited
        VisitTile
    ]],
    ModManager = [[
        DisableAllServerMods DisplayBadMods FrontendLoadMod FrontendUnloadMod GetEnabledModNames
        GetEnabledServerModNames GetEnabledServerModTags GetLinkForMod GetMod GetModRecords GetPostInitData
        GetPostInitFns GetServerModsNames GetUnloadPrefabsData GetVoteCommands InitializeModMain
        IsModCharacterClothingSymbolExcluded LoadMods LoadServerModsFile RegisterPrefabs RemoveBadMod SetModRecords
        SetPostEnv ShowMoreMods SimPostInit StartVersionChecking UnloadPrefabs UnloadPrefabsFromData
    ]],
    StateGraphInstance = [[
        AddStateTag ClearBufferedEvents FastForward GetDebugTable GetTimeInState GoToState HandleEvent HandleEvents
        HasAnyStateTag HasState HasStateTag InNewState IsListeningForEvent PlayRandomAnim PreviewAction PushEvent
        RemoveStateTag RenderDebugUI ServerStateMatches SetTimeout Start StartAction Stop Update UpdateState
    ]],
    TheCamera = [[
        AddLargeUpdateListener AddListener Apply CanControl ContinuousZoomDelta CutsceneMode GetDistance GetDownVec
        GetFOV GetGains GetHeading GetHeadingTarget GetPitchDownVec GetPitchRange GetRawMaxDistance GetRightVec
        IsControllable LockDistance MaximizeDistance PopScreenHOffset PushScreenHOffset RemoveLargeUpdateListener
        RemoveListener SetContinuousHeadingTarget SetControllable SetCustomLocation SetDefault SetDefaultOffset
        SetDistance SetExtraMaxDistance SetFOV SetGains SetHeadingTarget SetMaxDistance SetMinDistance SetOffset
        SetOnUpdateFn SetPaused SetPitchRange SetTarget Shake Snap Update UpdateListeners ZoomIn ZoomOut
    ]],
    TheFrontEnd = [[
        CheckCachedError ClearFocus ClearScreens CloseDebugPanel CreateDebugPanel DoFadeIn DoFadingUpdate
        DoHoverFocusUpdate DoTitleFade Fade FadeBack FadeToScreen FindOpenDebugPanel GetAccountManager GetActiveScreen
        GetCraftingMenuScale GetFadeLevel GetFocusWidget GetGraphicsOptions GetHUDScale GetHelpText
        GetIntermediateFocusWidgets GetIsOfflineMode GetNumberOpenDebugPanels GetOpenScreenOfType
        GetProportionalHUDScale GetScreenStackSize GetSelectedDebugPanel GetSound GetTwitchOptions HideConsoleLog
        HideSavingIndicator HideTitle HideTopFade InsertScreenAtIndex InsertScreenUnderTop IsControlsDisabled
        IsDebugPanelOpen IsImGuiWindowFocused IsScreenInStack LockFocus OnControl OnFocusMove OnMouseButton OnMouseMove
        OnRawKey OnRenderImGui OnSaveLoadError OnTextInput PopScreen PopShowHelpTextForEverything PushScreen
        PushShowHelpTextForEverything ResetGlobalErrorWidget SendScreenEvent SetConsoleLogPosition SetFadeLevel
        SetForceProcessTextInput SetGlobalErrorWidget SetImguiFontSize SetOfflineMode SetServerPauseText ShowConsoleLog
        ShowSavingIndicator ShowScreen ShowTitle ShowTopFade StartTileFadeIn StartTileFadeOut StartUpdatingWidget
        StopTrackingMouse StopUpdatingWidget ToggleImgui Update UpdateConsoleOutput UpdateHelpTextSize
        UpdateRepeatDelays
    ]],
    Vector3 = [[
        Cross Dist DistSq Dot Get GetNormalized GetNormalizedAndLength IsVector3 Length LengthSq Normalize
    ]],
    activatable = [[
        CanActivate DoActivate GetDebugString OnRemoveFromEntity
    ]],
    age = [[
        CancelPeriodicSync GetAge GetAgeInDays GetDebugString GetDisplayAgeInDays LongUpdate OnLoad OnSave PauseAging
        RestartPeriodicSync ResumeAging
    ]],
    ambientlighting = [[
        StopWatchingWorldState WatchWorldState
    ]],
    amphibiouscreature = [[
        GetDebugString GetTransitionDistance OnEnterOcean OnEntitySleep OnEntityWake OnExitOcean OnRemoveFromEntity
        OnUpdate SetBanks SetEnterWaterFn SetExitWaterFn SetTransitionDistance ShouldTransition
    ]],
    armor = [[
        AddWeakness CanResist GetAbsorption GetBonusDamage GetDebugString GetPercent InitCondition InitIndestructible
        IsDamaged IsIndestructible OnLoad OnSave RemoveWeakness Repair SetAbsorption SetCondition SetKeepOnFinished
        SetOnFinished SetPercent SetTags TakeDamage
    ]],
    aura = [[
        Enable GetDebugString OnTick
    ]],
    bait = [[
        GetDebugString IsFree OnRemoveFromEntity
    ]],
    beard = [[
        AddCallback EnableGrowth GetBeardSkinAndLength GetDebugString GetInsulation LoadPostPass OnLoad
        OnRemoveFromEntity OnSave Reset SetSkin Shave ShouldTryToShave UpdateBeardInventory
    ]],
    bloomer = [[
        AttachChild DetachChild GetCurrentFX GetCurrentFxAndPriority GetDebugString OnClearBloomEffectHandle
        OnRemoveFromEntity OnSetBloomEffectHandle PopBloom PushBloom
    ]],
    book = [[
        ConsumeUse DoReadPenalties Interact OnPeruse OnRead SetFx SetOnPeruse SetOnRead SetPeruseSanity SetReadSanity
    ]],
    brushable = [[
        Brush CalculateNumPrizes GetDebugString OnLoad OnSave SetBrushable SetOnBrushed
    ]],
    builder = [[
        ActivateCurrentResearchMachine AddRecipe BufferBuild CanBuild CanLearn CheckDiscountEquipsForMimic
        CheckIngredientsForMimic ConsumeTempTechBonuses DoBuild EvaluateTechTrees GetIngredientWetness GetIngredients
        GetTechBonuses GetTempTechBonuses GiveAllRecipes GiveTempTechBonus HasCharacterIngredient HasIngredients
        HasTechIngredient IsBuildBuffered KnowsRecipe LongUpdate MakeRecipe MakeRecipeAtPoint MakeRecipeFromMenu OnLoad
        OnSave OnUpdate RemoveIngredients RemoveRecipe SetBuildBuffered UnlockRecipe UnlockRecipesForTech UsePrototyper
    ]],
    builder_replica = [[
        AddRecipe AttachClassified BufferBuild CanBuild CanBuildAtPoint CanLearn DetachClassified
        GetAllRecipeCraftingLimits GetCurrentPrototyper GetTechBonuses GetTechTrees GetTechTreesNoTemp
        HasCharacterIngredient HasIngredients HasTechIngredient IngredientMod IsBuildBuffered IsBusy IsFreeBuildMode
        KnowsRecipe MakeRecipeAtPoint MakeRecipeFromMenu OpenCraftingMenu RemoveRecipe SetCurrentPrototyper
        SetIngredientMod SetIsBuildBuffered SetIsFreeBuildMode SetRecipeCraftingLimit SetTechBonus SetTechTrees
        SetTempTechBonus
    ]],
    burnable = [[
        AddBurnFX CalculateControlledBurnDuration ExtendBurning Extinguish FixFX GetControlledBurn GetDebugString
        GetLargestLightRadius HasEndothermicHeat HasExothermicHeat Ignite IsBurning IsControlledBurn IsSmoldering KillFX
        LongUpdate OnBurnt_Internal OnRemoveEntity OnRemoveFromEntity OverrideBurnFXBuild OverrideBurnFXFinalOffset
        OverrideBurnFXRadius SetBurnTime SetBurningFX SetFXLevel SetFXOffset SetOnBurntFn SetOnExtinguishFn
        SetOnIgniteFn SetOnSmolderingFn SetOnStopSmolderingFn SmotherSmolder SpawnFX StartWildfire StokeControlledBurn
        StopSmoldering
    ]],
    childspawner = [[
        AddChildrenInside AddEmergencyChildrenInside CanEmergencySpawn CanSpawn CanSpawnOffscreenOrAwake
        CountChildrenOutside DoQueuedSpawn DoRegen DoSpawnChild DoTakeOwnership GetChildPrefab GetDebugString
        GetTimeToNextRegen GetTimeToNextSpawn GoHome IsEmergencyFull IsFull LoadPostPass LongUpdate NumChildren
        NumEmergencyChildren OnChildKilled OnEntityWake OnLoad OnRemoveFromEntity OnSave OnUpdate ProcessOtherChildren
        QueueSpawnChild ReleaseAllChildren SetEmergencyRadius SetGoHomeFn SetMaxChildren SetMaxEmergencyChildren
        SetOccupiedFn SetOnAddChildFn SetOnChildKilledFn SetOnTakeOwnershipFn SetRareChild SetRegenPeriod SetSpawnPeriod
        SetSpawnedFn SetVacateFn ShouldUpdate SpawnChild SpawnEmergencyChild StartRegen StartSpawning StartUpdate
        StopRegen StopSpawning TakeEmergencyOwnership TakeInChild TakeOwnership TrySpawnEmergencyChild TryStopUpdate
        UpdateMaxEmergencyCommit
    ]],
    clock = [[
        StopWatchingWorldState WatchWorldState
    ]],
    colouradder = [[
        AttachChild CalculateCurrentColour DetachChild GetCurrentColour GetDebugString OnRemoveFromEntity OnSetColour
        PopColour PushColour
    ]],
    colourtweener = [[
        DoUpdate EndTween IsTweening OnUpdate OnWallUpdate StartTween
    ]],
    combat = [[
        AddConditionExternalDamageTakenMultiplier AddNoAggroTag ApplyConditionExternalDamageTakenMultiplier BattleCry
        BlankOutAttacks CalcAttackRangeSq CalcDamage CalcHitRangeSq CalcReflectedDamage CanAttack CanBeAlly
        CanBeAttacked CanExtinguishTarget CanHitTarget CanLightTarget CanTarget CancelAttack ClearAttackTemps
        DoAreaAttack DoAttack DropTarget EnableAreaDamage EngageTarget ForceAttack GetAttackRange GetAttacked
        GetBattleCryString GetCooldown GetDamageReflect GetDebugString GetGiveUpString GetHitRange GetImpactSound
        GetLastAttackedTime GetWeapon GiveUp HasTarget InCooldown IsAlly IsRecentTarget IsValidTarget LocomotorCanAttack
        OnEntitySleep OnEntityWake OnRemoveFromEntity OnUpdate OverrideCooldown
        RemoveConditionExternalDamageTakenMultiplier RemoveNoAggroTag RemoveShouldAvoidAggro ResetBattleCryCooldown
        ResetCooldown RestartCooldown SetAreaDamage SetAttackPeriod SetCanSuggestTargetFn SetDefaultDamage SetHitArc
        SetHurtSound SetKeepTargetFunction SetLastTarget SetNoAggroTags SetOnHit SetPlayerStunlock SetRange
        SetRequiresToughCombat SetRetargetFunction SetShouldAggroFn SetShouldAvoidAggro SetShouldRecoilFn SetTarget
        ShareTarget ShouldAggro ShouldRecoil StartAttack StartTrackingTarget StopTrackingTarget SuggestTarget
        TargetHasFriendlyLeader TargetIs TryAttack TryRetarget ValidateTarget
    ]],
    combat_replica = [[
        AttachClassified CanAttack CanBeAlly CanBeAttacked CanExtinguishTarget CanHitTarget CanLightTarget CanTarget
        CancelAttack DetachClassified GetAttackRangeWithWeapon GetTarget GetWeapon GetWeaponAttackRange InCooldown
        IsAlly IsRecentTarget IsValidTarget LocomotorCanAttack MinAttackPeriod SetAttackRange SetCanAttack SetIsPanic
        SetLastTarget SetMinAttackPeriod SetTarget StartAttack TargetHasFriendlyLeader
    ]],
    commander = [[
        AddSoldier AlertAllSoldiers CollectSoldiers DropAllSoldierTargets ForEachSoldier GetAllSoldiers GetDebugString
        GetNumSoldiers IsAnySoldierNotAlert IsSoldier OnEntitySleep OnEntityWake OnRemoveFromEntity
        PushEventToAllSoldiers RemoveSoldier SetTrackingDistance ShareTargetToAllSoldiers StartTrackingDistance
        StopTrackingDistance
    ]],
    complexprojectile = [[
        CalculateMinimumSpeedForDistance CalculateTrajectory Cancel GetDebugString Hit Launch OnRemoveFromEntity
        OnUpdate SetGravity SetHorizontalSpeed SetHorizontalSpeedForDistance SetLaunchOffset SetOnHit SetOnLaunch
        SetOnUpdate SetTargetOffset
    ]],
    container = [[
        AcceptsStacks AddAllOfActiveItemToSlot AddOneOfActiveItemToSlot CanAcceptCount CanOpen CanTakeItemInSlot Close
        Close_Items_Internal ConsumeByName DestroyContents DestroyContentsConditionally DropEverything
        DropEverythingByFilter DropEverythingUpToMaxStacks DropEverythingWithTag DropItem DropItemAt DropItemBySlot
        DropOverstackedExcess EnableInfiniteStackSize EnableReadOnlyContainer FindItem FindItems ForEachItem GetAllItems
        GetCraftingIngredient GetItemByName GetItemInSlot GetItemSlot GetItemsWithTag GetNumSlots GetOpeners
        GetSpecializedContainers GetSpecificSlotForItem GetWidget GiveItem Has HasItemThatMatches HasItemWithTag IsEmpty
        IsFull IsHolding IsOpen IsOpenedBy IsOpenedByOthers IsRestricted IsSideWidget IsSpecializedContainer
        IsThiefProof MoveItemFromAllOfSlot MoveItemFromCountOfSlot MoveItemFromHalfOfSlot NumItems OnLoad OnRemoveEntity
        OnRemoveFromEntity OnSave OnUpdate Open PutAllOfActiveItemInSlot PutOneOfActiveItemInSlot ReferenceAllItems
        RemoveAllItems RemoveItem RemoveItemBySlot RemoveItem_Internal SetNumSlots ShouldPrioritizeContainer
        StopWatchingWorldState SwapActiveItemWithSlot SwapOneOfActiveItemWithSlot TakeActiveItemFromAllOfSlot
        TakeActiveItemFromCountOfSlot TakeActiveItemFromHalfOfSlot WatchWorldState WidgetSetup
    ]],
    container_replica = [[
        AcceptsStacks AddAllOfActiveItemToSlot AddOneOfActiveItemToSlot AddOpener AttachClassified AttachOpener
        CanBeOpened CanTakeItemInSlot Close DetachClassified DetachOpener EnableInfiniteStackSize
        EnableReadOnlyContainer FindItem GetItemInSlot GetItems GetNumSlots GetSpecificSlotForItem GetWidget Has
        HasItemWithTag IsBusy IsEmpty IsFull IsHolding IsInfiniteStackSize IsOpenedBy IsReadOnlyContainer IsSideWidget
        MoveItemFromAllOfSlot MoveItemFromCountOfSlot MoveItemFromHalfOfSlot OnRemoveEntity Open
        PutAllOfActiveItemInSlot PutOneOfActiveItemInSlot RemoveOpener SetCanBeOpened SetNumSlots SetOpener
        SetSkipCloseSnd SetSkipOpenSnd ShouldPrioritizeContainer ShouldSkipCloseSnd ShouldSkipOpenSnd
        SwapActiveItemWithSlot SwapOneOfActiveItemWithSlot TakeActiveItemFromAllOfSlot TakeActiveItemFromCountOfSlot
        TakeActiveItemFromHalfOfSlot WidgetSetup
    ]],
    cookable = [[
        Cook OnRemoveFromEntity SetOnCookedFn
    ]],
    cooker = [[
        CanCook CookItem OnRemoveFromEntity
    ]],
    crittertraits = [[
        DecayTraits GetDebugString IncTracker IsDominantTrait OnLoad OnPet OnSave RefreshDominantTrait SetDominantTrait
        SetOnPetFn StartTracking
    ]],
    damagetypebonus = [[
        AddBonus AddBonusCallback GetBonus GetDebugString RemoveBonus RemoveBonusCallback
    ]],
    damagetyperesist = [[
        AddResist GetDebugString GetResist GetResistForTag RemoveResist
    ]],
    debuff = [[
        AttachTo ChangeFollowSymbol Extend OnDetach SetAttachedFn SetChangeFollowSymbolFn SetDetachedFn SetExtendedFn
        Stop
    ]],
    debuffable = [[
        AddDebuff Enable GetDebuff GetDebugString HasDebuff IsEnabled OnLoad OnSave RemoveDebuff RemoveOnDespawn
        SetFollowSymbol TransferComponent
    ]],
    deployable = [[
        CanDeploy Deploy DeploySpacingRadius GetDeployMode IsDeployable OnRemoveFromEntity SetDeployMode
        SetDeploySpacing SetDeployTossSymbolOverride SetUseGridPlacer
    ]],
    domesticatable = [[
        BecomeDomesticated CancelTask CheckAndStartTask CheckForChanges DeltaDomestication DeltaObedience DeltaTendency
        GetDebugString GetDomestication GetObedience IsDomesticated OnLoad OnRemoveFromEntity OnSave
        PauseDomesticationDecay SetDomesticated SetDomesticationTrigger SetMinObedience TryBecomeDomesticated Validate
    ]],
    drownable = [[
        CheckDrownable DropInventory GetDrowningDamageTuning GetFallingReason GetTeleportPtFor GetTeleportPtOverride
        GetWashingAshoreTeleportSpot IsInDrownableMapBounds IsOverVoid IsOverWater IsSafeFromFalling OnFallInOcean
        OnFallInVoid PopTeleportPt PushTeleportPt SetCustomTuningsFn SetOnTakeDrowningDamageFn ShouldDropItems
        ShouldDrown ShouldFallInVoid ShouldX_InternalCheck TakeDrowningDamage Teleport VoidArrive WashAshore
    ]],
    eater = [[
        CanEat CanProcessSpoiledItem DoFoodEffects Eat GetEdibleTags HasBeen IsSpoiledProcessor IsTryingToFeedMe OnLoad
        OnRemoveFromEntity OnSave PrefersToEat SetAbsorptionModifiers SetCanEatGears SetCanEatHorrible SetCanEatNitre
        SetCanEatRaw SetCanEatRawMeat SetDiet SetIgnoresSpoilage SetOnEatFn SetPrefersEatingTag SetRefusesSpoiledFood
        SetSpoiledProcessor SetStrongStomach TestFood TimeSinceLastEating
    ]],
    edible = [[
        AddChill DiluteChill GetDebugString GetHealth GetHunger GetSanity GetStackMultiplier GetWoodiness
        HandleEatRemove IsSpoiledFood OnEaten OnLoad OnRemoveFromEntity OnSave SetForceSpoiledFood SetGetHealthFn
        SetGetSanityFn SetHandleRemoveFn SetOnEatenFn SetOverrideStackMultiplierFn
    ]],
    embarker = [[
        Cancel Embark GetEmbarkPosition HasDestination OnUpdate SetDisembarkActionPos SetDisembarkPos SetEmbarkable
        StartMoving UpdateEmbarkingPos
    ]],
    entitytracker = [[
        ForgetEntity GetDebugString GetEntity LoadPostPass OnRemoveFromEntity OnSave TrackEntity
    ]],
    epicscare = [[
        Scare SetDefaultDuration SetRange
    ]],
    equippable = [[
        Equip GetDapperness GetEquippedMoisture GetWalkSpeedMult IsEquipped IsInsulated IsRestricted
        IsRestricted_FromLoad OnRemoveFromEntity SetDappernessFn SetOnEquip SetOnEquipToModel SetOnPocket SetOnUnequip
        SetPreventUnequipping ShouldPreventUnequipping ToPocket Unequip
    ]],
    equippable_replica = [[
        EquipSlot IsEquipped IsRestricted SetEquipSlot SetPreventUnequipping ShouldPreventUnequipping
    ]],
    explosive = [[
        OnBurnt SetAttacker SetOnExplodeFn SetPvpAttacker
    ]],
    fertilizer = [[
        Heal OnApplied OnRemoveFromEntity SetHealingAmount SetNutrients
    ]],
    finiteuses = [[
        ClearAllConsumptions GetDebugString GetPercent GetUses IgnoresCombatDurabilityLoss OnLoad OnRemoveFromEntity
        OnSave OnUsedAsItem Repair SetConsumption SetDoesNotStartFull SetIgnoreCombatDurabilityLoss SetMaxUses
        SetModifyUseConsumption SetOnFinished SetPercent SetUses Use
    ]],
    firefx = [[
        AttachLightTo Extinguish GetLevelRadius OnEntitySleep OnEntityWake OnRemoveEntity OnRemoveFromEntity OnUpdate
        SetFxLightOffsetPosition SetLevel SetPercentInLevel UpdateRadius
    ]],
    floater = [[
        AttachEffect Erode IsFloating OnLandedClient OnLandedServer OnNoLongerLandedClient OnNoLongerLandedServer
        SetBankSwapOnFloat SetIsObstacle SetScale SetSize SetSwapData SetVerticalOffset ShouldShowEffect
        SwitchToDefaultAnim SwitchToFloatAnim
    ]],
    follower = [[
        AddLoyaltyTime CachePlayerLeader CanBeRollCalled CancelLoyaltyTask ClearCachedPlayerLeader DisableLeashing
        EnableLeashing GetDebugString GetLeader GetLoyaltyPercent IsLeaderSame IsNearLeader KeepLeaderOnAttacked
        LongUpdate LoseLeaderOnAttacked OnItemSourceNewOwner OnItemSourceRemoved OnLoad OnRemoveEntity
        OnRemoveFromEntity OnSave SetCanBeRollCalledFn SetLeader StartLeashing StopFollowing StopLeashing
    ]],
    follower_replica = [[
        GetLeader SetItemOwner SetLeader
    ]],
    foodaffinity = [[
        AddFoodtypeAffinity AddPrefabAffinity AddTagAffinity GetAffinity GetFoodBasePrefab HasAffinity HasPrefabAffinity
        RemoveFoodtypeAffinity RemovePrefabAffinity RemoveTagAffinity SortAffinitiesByBonus
    ]],
    formationfollower = [[
        GetDebugString LeaveFormation OnEntitySleep OnEntityWake OnUpdate SearchForFormation StartUpdating StopUpdating
    ]],
    formationleader = [[
        DisbandFormation FormationSizeControl GetFormationPositions GetFormationSize GetTheta IsFormationEmpty
        IsFormationFull NewFormationMember OnLostFormationMember OnUpdate OrganizeFormations SetUp ValidMember
        ValidateFormation
    ]],
    freezable = [[
        AddColdness AddShatterFX Freeze GetDebugString GetFreezePercent GetTimeToWearOff IsFrozen IsThawing OnLoad
        OnRemoveFromEntity OnSave Reset ResolveResistance ResolveWearOffTime SetDefaultWearOffTime SetExtraResist
        SetRedirectFn SetResistance SetShatterFXLevel SpawnShatterFX StartWearingOff Thaw Unfreeze UpdateTint
    ]],
    fuel = [[
        OnRemoveFromEntity SetOnTakenFn Taken
    ]],
    fueled = [[
        AddThreshold CanAcceptFuelItem ChangeSection DoDelta DoUpdate GetCurrentSection GetDebugString GetPercent
        GetSectionPercent InitializeFuelLevel IsEmpty IsFull LongUpdate MakeEmpty OnLoad OnRemoveFromEntity OnSave
        OnWallUpdate SetCanTakeFuelItemFn SetDepletedFn SetFirstPeriod SetMultiplierFn SetPercent SetSectionCallback
        SetSections SetTakeFuelFn SetTakeFuelItemFn SetUpdateFn StartConsuming StopConsuming TakeFuelItem
    ]],
    grogginess = [[
        AddGrogginess AddImmunitySource AddResistanceSource CapToResistance ComeTo ExtendKnockout GetDebugString
        GetResistance HasGrogginess IsGroggy IsKnockedOut KnockOut MakeGrogginessAtLeast MaximizeGrogginess
        OnRemoveFromEntity OnUpdate RemoveImmunitySource RemoveResistanceSource ResetGrogginess SetComeToTest
        SetDecayRate SetDefaultTests SetEnableSpeedMod SetKnockOutTest SetPercent SetResistance SetSpeedModMultiplier
        SetWearOffDuration SubtractGrogginess TransferComponent
    ]],
    growable = [[
        DoGrowth DoMagicGrowth ExtendGrowTime GetCurrentStageData GetDebugString GetNextStage GetStage IsGrowing
        IsPaused LongUpdate OnEntitySleep OnEntityWake OnLoad OnRemoveFromEntity OnSave Pause Resume SetStage
        StartGrowing StartGrowingTask StopGrowing
    ]],
    grue = [[
        AddImmunity Attack CheckForStart OnRemoveEntity OnRemoveFromEntity OnUpdate RemoveImmunity SetResistance
        SetSleeping SetSounds Start Stop
    ]],
    hatchable = [[
        Delay GetChillerPref GetDebugString GetHeaterPref OnLoad OnSave OnState OnUpdate SetChillerPrefs SetCrackTime
        SetHatchFailTime SetHatchTime SetHeaterPrefs SetOnState StartUpdating StopUpdating
    ]],
    hauntable = [[
        AdvanceFlickerState DoHaunt GetAnimState IsHaunted OnRemoveFromEntity OnUpdate Panic SetAnimStateGetterFn
        SetHauntValue SetOnHauntFn SetOnUnHauntFn StartFX StartShaderFx StopFX StopHaunt StopShaderFX
        StopWatchingWorldState TryStopUpdating WatchWorldState
    ]],
    healer = [[
        Heal SetCanHealFn SetHealthAmount SetOnHealFn
    ]],
    health = [[
        AddRegenSource CalcLunarBurnFlags CanFadeOut DeltaPenalty DoDelta DoFireDamage ForceKill ForceUpdateHUD
        GetDebugString GetFireDamageScale GetLunarBurnFlags GetMaxWithPenalty GetPenaltyPercent GetPercent
        GetPercentWithPenalty IsDead IsHurt IsInvincible Kill OnLoad OnRemoveFromEntity OnSave OnUpdate
        RecalculatePenalty RegisterLunarBurnSource RemoveRegenSource SetAbsorptionAmount SetAbsorptionAmountFromPlayer
        SetCurrentHealth SetInvincible SetMaxDamageTakenPerHit SetMaxHealth SetMinHealth SetPenalty SetPercent SetVal
        StartRegen StopRegen TransferComponent UnregisterLunarBurnSource
    ]],
    health_replica = [[
        AttachClassified CanHeal CanMurder DetachClassified GetCurrent GetLunarBurnFlags GetPenaltyPercent GetPercent
        IsDead IsHurt IsTakingFireDamage IsTakingFireDamageFull IsTakingFireDamageLow Max MaxWithPenalty SetCanHeal
        SetCanMurder SetCurrent SetIsDead SetIsTakingFireDamage SetIsTakingFireDamageLow SetLunarBurnFlags SetMax
        SetPenalty
    ]],
    heater = [[
        GetCarriedHeat GetDebugString GetEquippedHeat GetHeat GetHeatRadiusCutoff GetHeatRate IsEndothermic IsExothermic
        OnRemoveFromEntity SetHeatRadiusCutoff SetShouldFalloff SetThermics ShouldFalloff
    ]],
    herd = [[
        AddMember GatherNearbyMembers GetDebugString IsFull LoadPostPass MergeNearbyHerds OnRemoveEntity
        OnRemoveFromEntity OnSave OnUpdate RemoveMember SetAddMemberFn SetGatherRange SetMaxSize SetMemberTag
        SetOnEmptyFn SetOnFullFn SetRemoveMemberFn SetUpdateRange
    ]],
    herdmember = [[
        CreateHerd Enable GetDebugString GetHerd Leave OnRemoveFromEntity SetHerd SetHerdPrefab
    ]],
    homeseeker = [[
        GetDebugString GetHome GetHomeDirectTravelTime GetHomePos GoHome HasHome SetHome
    ]],
    hunger = [[
        DoDec DoDelta GetDebugString GetPercent IsPaused IsStarving LongUpdate OnLoad OnRemoveFromEntity OnSave Pause
        Resume SetCurrent SetKillRate SetMax SetOverrideStarveFn SetPercent SetRate TransferComponent
    ]],
    hunger_replica = [[
        AttachClassified DetachClassified GetCurrent GetPercent IsStarving Max SetCurrent SetMax
    ]],
    inspectable = [[
        GetDescription GetStatus OnRemoveFromEntity RecordViews SetDescription SetNameOverride StopWatchingWorldState
        WatchWorldState
    ]],
    instrument = [[
        GetAssetOverrides Play SetAssetOverrides SetOnFinishedPlayingFn SetOnHeardFn SetOnPlayedFn SetRange
    ]],
    insulator = [[
        GetInsulation GetType IsType SetInsulation SetSummer SetWinter
    ]],
    inventory = [[
        AcceptsStacks AddAllOfActiveItemToSlot AddOneOfActiveItemToSlot ApplyDamage ArmorHasTag
        BurnNonpotatableInContainer CanAcceptCount CanAccessItem CanTakeItemInSlot CastSpellBookFromInv Close
        CloseAllChestContainers CombineActiveStackWithSlot ConsumeByName ControllerUseItemOnItemFromInvTile
        ControllerUseItemOnSceneFromInvTile ControllerUseItemOnSelfFromInvTile DestroyContents DisableDropOnDeath
        DropActiveItem DropEquipped DropEverything DropEverythingByFilter DropEverythingWithTag DropItem
        DropItemFromInvTile EnableDropOnDeath Equip EquipActionItem EquipActiveItem EquipHasSpDefenseForType EquipHasTag
        FindItem FindItems ForEachEquipment ForEachItem ForEachItemSlot ForEachWetableItem ForceNoInsulated
        GetActiveItem GetCraftingIngredient GetDebugString GetEquippedItem GetEquippedMoistureRate GetFirstItemInAnySlot
        GetItemByName GetItemInSlot GetItemSlot GetItemsWithTag GetNextAvailableSlot GetNumSlots
        GetOpenContainerProxyFor GetOverflowContainer GetSpecializedContainers GetWaterproofness GiveActiveItem GiveItem
        Has HasAnyEquipment HasItemThatMatches HasItemWithTag Hide IgnoresCanGoInContainer InspectItemFromInvTile
        IsFloaterHeld IsFull IsHeavyLifting IsHolding IsInsulated IsItemEquipped IsOpenedBy IsSpecializedContainer
        IsThiefProof IsWaterproof IsWearingArmor MoveItemFromAllOfSlot MoveItemFromCountOfSlot MoveItemFromHalfOfSlot
        NumItems NumStackedItems OnLoad OnRemoveFromEntity OnSave Open PutAllOfActiveItemInSlot PutOneOfActiveItemInSlot
        ReferenceAllItems RemoveItem RemoveItemBySlot ReturnActiveActionItem ReturnActiveItem
        SelectActiveItemFromEquipSlot SelectActiveItemFromSlot SetActiveItem Show SwapActiveItemWithSlot
        SwapEquipWithActiveItem SwapEquipment TakeActiveItemFromAllOfSlot TakeActiveItemFromCountOfSlot
        TakeActiveItemFromEquipSlot TakeActiveItemFromEquipSlotID TakeActiveItemFromHalfOfSlot TransferComponent
        TransferInventory Unequip UseItemFromInvTile
    ]],
    inventory_replica = [[
        AcceptsStacks AddAllOfActiveItemToSlot AddOneOfActiveItemToSlot AttachClassified CanTakeItemInSlot
        CastSpellBookFromInv ControllerUseItemOnItemFromInvTile ControllerUseItemOnSceneFromInvTile
        ControllerUseItemOnSelfFromInvTile DetachClassified DropItemFromInvTile EquipActionItem EquipActiveItem
        EquipHasTag FindItem GetActiveItem GetEquippedItem GetEquips GetItemInSlot GetItems GetNumSlots
        GetOpenContainers GetOverflowContainer Has HasItemWithTag IgnoresCanGoInContainer InspectItemFromInvTile
        IsFloaterHeld IsFull IsHeavyLifting IsHolding IsOpenedBy IsVisible MoveItemFromAllOfSlot MoveItemFromCountOfSlot
        MoveItemFromHalfOfSlot OnClose OnHide OnOpen OnRemoveEntity OnShow PutAllOfActiveItemInSlot
        PutOneOfActiveItemInSlot ReturnActiveItem SetFloaterHeld SetHeavyLifting SwapActiveItemWithSlot
        SwapEquipWithActiveItem TakeActiveItemFromAllOfSlot TakeActiveItemFromCountOfSlot TakeActiveItemFromEquipSlot
        TakeActiveItemFromHalfOfSlot UseItemFromInvTile
    ]],
    inventoryitem = [[
        AddMoisture AddTemperature ChangeImageName ClearOwner DiluteMoisture DiluteTemperature DoDropPhysics DryMoisture
        EnableMoisture EnableTemperature GetContainer GetGrandOwner GetMaxTemperature GetMinTemperature GetMoisture
        GetMoisturePercent GetSlotNum GetTemperature GetTemperaturePercent HibernateLivingItem InheritMoisture
        InheritWorldWetnessAtTarget InheritWorldWetnessAtXZ IsAcidSizzling IsHeld IsHeldBy IsSheltered IsWet
        MakeMoistureAtLeast OnDropped OnPickup OnPutInInventory OnRemoveEntity OnRemoveFromEntity OnRemoved OnUpdate
        RemoveFromOwner RemoveTemperatureModifier SetLanded SetMaxTemperature SetMinTemperature
        SetNoWetTemperaturePenalty SetOnActiveItemFn SetOnDroppedFn SetOnPickupFn SetOnPutInInventoryFn SetOwner
        SetSaveMinAndMaxTemperature SetSinks SetTemperature SetTemperatureMaxMoisturePenalty SetTemperatureModifier
        SetTemperaturePercentAtMost ShouldSink TryToSink WakeLivingItem
    ]],
    inventoryitem_replica = [[
        AttachClassified AttackRange CanBePickedUp CanDeploy CanGoInContainer CanOnlyGoInPocket
        CanOnlyGoInPocketOrPocketContainers DeploySpacingRadius DeserializeUsage DetachClassified GetAtlas GetDeployMode
        GetDeployPlacerName GetEquipRestrictedTag GetImage GetMoisture GetMoisturePercent GetPickupPos GetTemperature
        GetWalkSpeedMult IsAcidSizzling IsDeployable IsGrandOwner IsHeld IsHeldBy IsLockedInSlot IsWeapon IsWet
        OnRemoveEntity OverrideImage SerializeUsage SetAtlas SetAttackRange SetCanBePickedUp SetCanGoInContainer
        SetCanOnlyGoInPocket SetCanOnlyGoInPocketOrPocketContainers SetChargeTime SetDeployMode SetDeployRestrictedTag
        SetDeploySpacing SetEquipRestrictedTag SetGrabbableOverrideTag SetImage SetIsAcidSizzling SetIsLockedInSlot
        SetIsWet SetMoistureLevel SetOwner SetPickupPos SetTemperature SetUseGridPlacer SetWalkSpeedMult
    ]],
    knownlocations = [[
        DeserializeLocations ForgetLocation GetDebugString GetLocation OnLoad OnSave RememberLocation SerializeLocations
        StopWatchingWorldState WatchWorldState
    ]],
    leader = [[
        AddFollower AddItemFollower CountFollowers GetDebugString GetFollowersByTag GetNumFollowers
        HaveFollowersCachePlayerLeader IsBeingFollowedBy IsFollower IsRollCalling IsTargetPet IsTargetedByFollowers
        LoadPostPass OnAttacked OnNewTarget OnRemoveEntity OnRemoveFromEntity OnSave RemoveAllFollowers
        RemoveAllFollowersOnDeath RemoveFollower RemoveFollowersByTag RemoveItemFollower SetForceLeash SetIsRollCaller
    ]],
    lighter = [[
        Light OnRemoveFromEntity SetOnLightFn
    ]],
    lighttweener = [[
        EndTween OnUpdate StartTween
    ]],
    locomotor = [[
        AdjustPathCaps CanPathfindOnLand CanPathfindOnWater CancelPredictMoveTimer CheckDrownable CheckEdge Clear
        EnableGroundSpeedMultiplier EnableHopDelay FaceMovePoint FindPath FinishHopping GetDebugString
        GetExternalSpeedMultiplier GetHopDistance GetPredictExternalSpeedMultipler GetRunSpeed GetTimeMoving
        GetWalkSpeed GoToEntity GoToPoint HasDestination IsAquatic IsAtEdge IsTerrestrial IsValidDestinationPlatform
        KillPathSearch OnEntitySleep OnEntityWake OnRemoveFromEntity OnStrafeFacingChanged OnUpdate OverrideMoveTimer
        OverridePredictTimer PopOverrideTimeMoving PreviewAction PushAction PushTempGroundSpeedMultiplier
        RecalculateExternalSpeedMultiplier RemoveExternalSpeedMultiplier RemovePredictExternalSpeedMultiplier ResetPath
        RestartPredictMoveTimer RunForward RunInDirection ScanForPlatform ScanForPlatformInDir
        ScanForPlatformInDirFromFloating ScanForPlatformInDir_Internal SetAllowPlatformHopping SetBufferedAction
        SetExternalSpeedMultiplier SetFasterOnCreep SetFasterOnGroundTile SetMotorSpeed SetMoveDir
        SetPredictExternalSpeedMultiplier SetReachDestinationCallback SetShouldRun SetSlowMultiplier SetStrafing
        SetTempGroundSpeedMultiplierModifier SetTriggersCreep StartHopping StartMoveTimerInternal StartStrafing
        StartUpdatingInternal Stop StopMoveTimerInternal StopMoving StopStrafing StopUpdatingInternal
        StopWatchingWorldState TempGroundSpeedMultiplier TempGroundTile TestForBlocked UpdateGroundSpeedMultiplier
        UpdateHopping WaitingForPathSearch WalkForward WalkInDirection WantsToMoveForward WantsToRun WatchWorldState
    ]],
    lootdropper = [[
        AddChanceLoot AddIfNotChanceLoot AddRandomHauntedLoot AddRandomLoot ClearChanceLoot ClearRandomLoot DropLoot
        FlingItem GenerateLoot GetAllPossibleLoot GetChance GetFullRecipeLoot GetLuckyUser GetRandomLootTable
        GetRecipeLoot PickRandomLoot SetChanceLootTable SetFlingTarget SetLoot SetLootSetupFn SpawnLootPrefab
        StopWatchingWorldState WatchWorldState
    ]],
    machine = [[
        CanInteract GetDebugString IsOn OnLoad OnRemoveFromEntity OnSave SetGroundOnlyMachine StartCooldown StopCooldown
        TurnOff TurnOn
    ]],
    minionspawner = [[
        AddPosition CheckTileCompatibility GetDebugString GetNextSpawnTime GetSpawnLocation KillAllMinions LoadPostPass
        LongUpdate MakeMinion MakeSpawnLocations MaxedMinions OnLoad OnLostMinion OnSave RemovePosition ResumeSpawn
        SetSpawnInfo SpawnNewMinion StartNextSpawn TakeOwnership
    ]],
    moisture = [[
        AddRateBonus AnnounceMoisture DoDelta ForceDry GetDebugString GetDesiccantBonus GetDryingRate
        GetEquippedMoistureRate GetMaxMoisture GetMoisture GetMoisturePercent GetMoistureRate GetRate GetRateBonus
        GetRateScale GetSegs GetSleepingBagDryingRate GetWaterproofInventory GetWaterproofness IsForceDry
        IsInBathingPool IsWet LongUpdate OnLoad OnSave OnUpdate RemoveRateBonus SetInherentWaterproofness
        SetMoistureLevel SetPercent SetWaterproofInventory TransferComponent
    ]],
    moisture_replica = [[
        IsWet SetIsWet
    ]],
    named = [[
        OnLoad OnSave PickNewName SetName
    ]],
    named_replica = [[
        SetName
    ]],
    periodicspawner = [[
        DoSpawn ForceNextSpawn GetDebugString LongUpdate OnLoad OnRemoveFromEntity OnSave SafeStart SetDensityFilterFn
        SetDensityInRange SetGetSpawnPointFn SetIgnoreFlotsamGenerator SetMinimumSpacing SetOnSpawnFn
        SetOnlySpawnOffscreen SetPrefab SetRandomTimes SetSpawnTestFn Start Stop TrySpawn
    ]],
    perishable = [[
        AddTime Dilute GetDebugString GetLocalMultiplier GetPercent IsFresh IsPerishing IsSpoiled IsStale LongUpdate
        OnLoad OnRemoveEntity OnRemoveFromEntity OnSave Perish ReducePercent SetLocalMultiplier SetNewMaxPerishTime
        SetOnPerishFn SetPercent SetPerishTime StartPerishing StopPerishing
    ]],
    petleash = [[
        AttachPet DespawnAllPets DespawnAllPetsWithPrefab DespawnPet DetachPet GetMaxPets GetMaxPetsForPrefab GetNumPets
        GetNumPetsForPrefab GetNumReservedPetsForPrefab GetPets GetPetsWithPrefab HasPetWithTag IsFull IsFullForPrefab
        IsPet IsPetAPrefabLimitedOne OnLoad OnRemoveEntity OnRemoveFromEntity OnSave ReservePetWithPrefab SetMaxPets
        SetMaxPetsForPrefab SetOnDespawnFn SetOnRemovedFn SetOnSpawnFn SetPetPrefab SpawnPetAt TransferComponent
        UnreservePetWithPrefab
    ]],
    pickable = [[
        CanBeFertilized CanBePicked ChangeProduct ConsumeCycles Fertilize FinishGrowing GetDebugString IsBarren IsStuck
        IsWildfireStarter LongUpdate MakeBarren MakeEmpty OnLoad OnRemoveFromEntity OnSave OnTransplant Pause Pick Regen
        Resume SetMakeBarrenFn SetMakeEmptyFn SetOnPickedFn SetOnRegenFn SetStuck SetUp SpawnProductLoot
    ]],
    placer = [[
        CanStartAxisAlignedPlacementForItem GetAxisAlignedPlacementTransform GetDeployAction
        InitializeAxisAlignedHelpers IsAxisAlignedPlacement LinkEntity OnRemoveEntity OnRemoveFromEntity OnUpdate
        OnWallUpdate SetBuilder TestCanBuild ToggleHideInvIcon UpdateAxisAlignedHelpers
    ]],
    planardamage = [[
        AddBonus AddMultiplier GetBaseDamage GetBonus GetDamage GetDebugString GetMultiplier RemoveBonus
        RemoveMultiplier SetBaseDamage
    ]],
    planardefense = [[
        AddBonus AddMultiplier GetBaseDefense GetBonus GetDebugString GetDefense GetMultiplier RemoveBonus
        RemoveMultiplier SetBaseDefense
    ]],
    playeractionpicker = [[
        DoGetMouseActions GetCannonAimActions GetDoubleClickActions GetEquippedItemActions GetGolfAimActions
        GetInventoryActions GetLeftClickActions GetPointActions GetPointSpecialActions GetRightClickActions
        GetSceneActions GetSteeringActions GetUseItemActions HasContainerWidgetAction OnUpdateActionFilterStack
        PopActionFilter PushActionFilter RegisterContainer SortActionList UnregisterContainer
    ]],
    playercontroller = [[
        Activate AttachClassified CanLockTargets CanLocomote CancelAOETargeting CancelDeployPlacement CancelPlacement
        ClearActionHold ClearControlMods ClearRemotePredictData ControllerTargetLock ControllerTargetLockToggle
        CooldownHeldAction CooldownRemoteController CycleControllerAttackTargetBack CycleControllerAttackTargetForward
        Deactivate DecodeControlMods DetachClassified DoAction DoActionAutoEquip DoActionButton DoAttackButton
        DoBoatSteering DoCameraControl DoCharacterCommandWheelButton DoClientBusyOverrideLocomote
        DoClientBusyOverrideLocomoteClick DoControllerActionButton DoControllerAltActionButton DoControllerAttackButton
        DoControllerDropItemFromInvTile DoControllerInspectItemFromInvTile DoControllerUseItemOnSceneFromInvTile
        DoControllerUseItemOnSelfFromInvTile DoDirectStopWalking DoDirectWalking DoDoubleTapDir DoDragWalking
        DoInspectButton DoPredictHopping DoPredictWalking DoResurrectButton EchoReticuleAt Enable EnableMapControls
        EncodeControlMods GetAOETargetingPos GetActionButtonAction GetActiveSpellBook GetAttackTarget GetCombatRetarget
        GetCombatTarget GetControllerAttackTarget GetControllerTarget GetCursorInventoryObject
        GetCursorInventorySlotAndContainer GetGroundUseAction GetGroundUseSpecialAction GetHoverTextOverride
        GetInspectButtonAction GetItemSelfAction GetItemUseAction GetLeftMouseAction GetMapActions GetMapTarget
        GetPlacerPosition GetPlatformRelativePosition GetRemoteDirectVector GetRemoteDragPosition GetRemoteInteraction
        GetRemotePredictPosition GetRemotePredictPositionExternal GetRemotePredictStopXZ GetResurrectButtonAction
        GetRightMouseAction GetSceneItemControllerAction HasAOETargeting HasGroundUseSpecialAction IsAOETargeting
        IsAnyOfControlsPressed IsAxisAlignedPlacement IsBusy IsControlPressed IsControllerTargetLockEnabled
        IsControllerTargetLocked IsDoingOrWorking IsEnabled IsLocalOrRemoteHopping IsMapControlsEnabled IsOverrideAttack
        IsTwinStickAiming OnControl OnLeftClick OnLeftUp OnLocomotorBufferedAction OnMapAction OnRemoteAOECharging
        OnRemoteActionButton OnRemoteAttackButton OnRemoteBufferedAction OnRemoteCharacterCommandWheelButton
        OnRemoteControllerActionButton OnRemoteControllerActionButtonDeploy OnRemoteControllerActionButtonPoint
        OnRemoteControllerAltActionButton OnRemoteControllerAltActionButtonPoint OnRemoteControllerAttackButton
        OnRemoteDirectWalking OnRemoteDoubleTapAction OnRemoteDragWalking OnRemoteInspectButton
        OnRemoteInteractionTarget OnRemoteLeftClick OnRemotePredictOverrideLocomote OnRemotePredictWalking
        OnRemoteResurrectButton OnRemoteRightClick OnRemoteStartHop OnRemoteStopAllControls OnRemoteStopControl
        OnRemoteStopHopping OnRemoteStopWalking OnRemoteToggleMovementPrediction OnRemoveEntity OnRemoveFromEntity
        OnRightClick OnUpdate OnWallUpdate PullUpMap RefreshReticule RemapMapAction RemoteAOEChargingDir
        RemoteActionButton RemoteAttackButton RemoteBufferedAction RemoteCastSpellBookFromInv
        RemoteCharacterCommandWheelButton RemoteControllerUseItemOnItemFromInvTile
        RemoteControllerUseItemOnSceneFromInvTile RemoteControllerUseItemOnSelfFromInvTile RemoteDirectWalking
        RemoteDragWalking RemoteDropItemFromInvTile RemoteInspectButton RemoteInspectItemFromInvTile
        RemoteInteractionTarget RemoteMakeRecipeAtPoint RemoteMakeRecipeFromMenu RemotePausePrediction
        RemotePredictOverrideLocomote RemotePredictWalking RemoteResurrectButton RemoteStopAllControls RemoteStopControl
        RemoteStopWalking RemoteUseItemFromInvTile RepeatHeldAction ResetRemoteController RotLeft RotRight SetCanUseMap
        SetIsOverrideAttack ShouldPlayerHUDControlBeIgnored StartAOETargetingUsing StartBuildPlacementMode
        ToggleController TryAOECharging TryAOETargeting UpdateActionsToMapActions UpdateControllerTargets UsingMouse
    ]],
    playerprox = [[
        ForceUpdate GetDebugString IsPlayerClose OnEntitySleep OnEntityWake OnRemoveEntity OnRemoveFromEntity Schedule
        SetDist SetLostTargetFn SetOnPlayerFar SetOnPlayerNear SetPlayerAliveMode SetTarget SetTargetMode Stop
    ]],
    playerspawner = [[
        StopWatchingWorldState WatchWorldState
    ]],
    playervision = [[
        ForceGoggleVision ForceInspectaclesVision ForceNightVision ForceNoNightVisionCC ForceNutrientVision
        ForceRoseGlassesVision ForceScrapMonoleVision GetCCPhaseFn GetCCTable GetNightVisionAmbientOverrides
        HasGhostVision HasGoggleVision HasInspectaclesVision HasNightVision HasNightmareVision HasNutrientsVision
        HasRoseGlassesVision HasScrapMonoleVision PopForcedNightVision PushForcedNightVision SetCustomCCTable
        SetForcedNightVisionAmbientOverrides SetGhostVision SetNightmareVision UpdateCCTable
    ]],
    preserver = [[
        GetDebugString GetPerishRateMultiplier GetTemperatureRateMultiplier SetPerishRateMultiplier
        SetTemperatureRateMultiplier
    ]],
    projectile = [[
        Catch DelayOffscreenMiss_Internal DelayVisibility GetDebugString Hit IsBounced IsThrown Miss OnEntitySleep
        OnEntityWake OnRemoveFromEntity OnUpdate RotateToTarget SetBounced SetCanCatch SetHitDist SetHoming
        SetLaunchAngle SetLaunchOffset SetOnCaughtFn SetOnHitFn SetOnMissFn SetOnPreHitFn SetOnThrownFn SetRange
        SetSpeed SetStimuli Stop Throw
    ]],
    propagator = [[
        AcceptsHeat AddHeat CalculateHeatCap CanSpreadHeat Delay Flash GetDebugString GetHeatResistance OnRemoveEntity
        OnRemoveFromEntity OnUpdate SetOnFlashPoint StartSpreading StartUpdating StopSpreading StopUpdating
    ]],
    prototyper = [[
        Activate CanUsePrototyper GetTechTrees OnRemoveFromEntity StopWatchingWorldState TurnOff TurnOn WatchWorldState
    ]],
    reader = [[
        GetSanityPenaltyMultiplier IsAspiringBookworm OnRemoveFromEntity Read SetAspiringBookworm SetOnReadFn
        SetSanityPenaltyMultiplier
    ]],
    rechargeable = [[
        Discharge GetCharge GetChargeTime GetDebugString GetPercent GetRechargeTime GetTimeToCharge IsCharged OnLoad
        OnRemoveFromEntity OnSave OnUpdate RemoveChargeTimeMod SetCharge SetChargeTime SetChargeTimeMod SetMaxCharge
        SetOnChargedFn SetOnDischargedFn SetPercent
    ]],
    repairable = [[
        NeedsRepairs OnRemoveFromEntity Repair SetFiniteUsesRepairable SetHealthRepairable SetWorkRepairable
    ]],
    repairer = [[
        OnRemoveFromEntity
    ]],
    rideable = [[
        Buck GetDebugString GetRider IsBeingRidden IsSaddled OnLoadDomesticatable OnRemoveFromEntity
        OnSaveDomesticatable SetCustomRiderTest SetRequiredObedience SetRider SetSaddle SetSaddleable SetShouldSave
        ShouldSave TestObedience TestRider TimeSinceLastRide
    ]],
    rider = [[
        ActualDismount Dismount GetMount GetSaddle IsRiding Mount OnLoad OnRemoveFromEntity OnSave StartTracking
        StopTracking
    ]],
    rider_replica = [[
        AttachClassified DetachClassified GetMount GetMountFasterOnRoad GetMountRunSpeed GetSaddle IsMountHurt IsRiding
        OnIsRiding OnMountHealth SetActionFilter SetMount SetRiding SetSaddle
    ]],
    saltlicker = [[
        GetDebugString LoadPostPass OnRemoveFromEntity OnSave SetSalted SetUp Stop
    ]],
    sanity = [[
        AddSanityAuraImmunity AddSanityPenalty DoDelta EnableLunacy GetAuraMultipliers GetDebugString GetMaxWithPenalty
        GetPenaltyPercent GetPercent GetPercentWithPenalty GetRateScale GetRealPercent GetSanityMode IsCrazy
        IsEnlightened IsInsane IsInsanityMode IsLunacyMode IsSane LongUpdate OnLoad OnSave OnUpdate Recalc
        RecalcGhostDrain RecalculatePenalty RemoveSanityAuraImmunity RemoveSanityPenalty SetCurrent SetFullAuraImmunity
        SetInducedInsanity SetInducedLunacy SetLightDrainImmune SetMax SetNegativeAuraImmunity SetPercent
        SetPlayerGhostImmunity SetSanityMode TransferComponent UpdateMode_Internal
    ]],
    sanity_replica = [[
        AttachClassified DetachClassified GetCurrent GetPenaltyPercent GetPercent GetPercentNetworked
        GetPercentWithPenalty GetRateScale GetSanityMode IsCrazy IsEnlightened IsGhostDrain IsInsane IsInsanityMode
        IsLunacyMode IsSane Max MaxWithPenalty SetCurrent SetGhostDrainMult SetIsSane SetMax SetPenalty SetRateScale
        SetSanityMode
    ]],
    sanityaura = [[
        GetAura GetBaseAura OnRemoveFromEntity SetBaseAuraName
    ]],
    seasons = [[
        StopWatchingWorldState WatchWorldState
    ]],
    shadowlevel = [[
        GetCurrentLevel OnRemoveFromEntity SetDefaultLevel SetLevelFn
    ]],
    skinner = [[
        ClearAllClothing ClearClothing ClearMonkeyCurse CopySkinsFromPlayer GetClothing GetCopiedPlayerData
        GetItemIdleAnimationData GetMonkeyCurse GetSkinMode HasSpinnableTail HideAllClothing OnLoad OnSave SetClothing
        SetItemIdleAnimation SetMonkeyCurse SetSkinMode SetSkinName SetSkinOverrides SetupNonPlayerData
        SwapCopiedPlayerSkins
    ]],
    sleeper = [[
        AddSleepiness GetDebugString GetSleepTimeMultiplier GetTimeAsleep GetTimeAwake GoToSleep IsAsleep IsHibernating
        IsInDeepSleep OnEntitySleep OnEntityWake OnLoad OnRemoveFromEntity OnSave SetDefaultTests SetExtraResist
        SetNocturnal SetResistance SetSleepTest SetTest SetWakeTest StartTesting StopTesting WakeUp
    ]],
    spawner = [[
        CancelSpawning Configure GetDebugString GoHome IsOccupied IsSpawnPending LoadPostPass OnChildKilled OnLoad
        OnRemoveFromEntity OnSave ReleaseChild SetOnKilledFn SetOnOccupiedFn SetOnSpawnedFn SetOnVacateFn
        SetOnlySpawnOffscreen SetQueueSpawning SetWaterSpawning SpawnWithDelay TakeOwnership
    ]],
    spellcaster = [[
        CanCast CastSpell OnRemoveFromEntity SetCanCastFn SetOnSpellCastFn SetSpellFn SetSpellType
    ]],
    stackable = [[
        CanStackWith Get GetDebugString IsFull IsOverStacked IsStack OnLoad OnSave Put RoomLeft SetIgnoreMaxSize
        SetOnDeStack SetStackSize StackSize
    ]],
    stackable_replica = [[
        CanStackWith ClearPreviewStackSize GetPreviewStackSize IsFull IsOverStacked IsStack MaxSize OriginalMaxSize
        SetIgnoreMaxSize SetMaxSize SetPreviewStackSize SetStackSize StackSize
    ]],
    talker = [[
        Chatter IgnoreAll IsTalking MakeChatter OnRemoveEntity OnRemoveFromEntity Say SetOffsetFn ShutUp StopIgnoringAll
        StopWatchingWorldState WatchWorldState
    ]],
    teamattacker = [[
        GetDebugString GetOrders JoinFormation LeaveFormation LeaveTeam OnEntitySleep OnEntityWake OnUpdate
        SearchForTeam SetValidMemberFn ShouldGoHome
    ]],
    teamleader = [[
        AllInState BroadcastDistress CanAttack CenterLeader DisbandTeam GetFormationPositions GetTeamSize GetTheta
        GiveOrders GiveOrdersToAllWithOrder IsTeamEmpty IsTeamFull ManageChase NewTeammate NumberToAttack OnLostTeammate
        OnUpdate OrganizeTeams SetAttackGrpSize SetNewThreat SetUp TeamSizeControl ValidMember ValidateTeam
    ]],
    temperature = [[
        DoDelta GetCurrent GetDebugString GetInsulation GetMax GetMoisturePenalty IgnoreTags IsFreezing IsOverheating
        OnLoad OnRemoveFromEntity OnSave OnUpdate RemoveInsulationModifier RemoveModifier SetFreezingHurtRate
        SetInsulationModifier SetModifier SetOverheatHurtRate SetTemp SetTemperature SetTemperatureInBelly
        TransferComponent
    ]],
    thief = [[
        SetOnStolenFn StealItem
    ]],
    timer = [[
        GetDebugString GetTimeElapsed GetTimeLeft IsPaused LongUpdate OnLoad OnRemoveFromEntity OnSave PauseTimer
        ResumeTimer SetTimeLeft StartTimer StopTimer StopWatchingWorldState TimerExists TransferComponent
        WatchWorldState
    ]],
    tool = [[
        CanDoAction CanDoToughWork EnableToughWork GetEffectiveness OnRemoveFromEntity SetAction
    ]],
    trader = [[
        AbleToAccept AcceptGift Disable Enable GetDebugString IsAcceptingStacks IsTryingToTradeWithMe OnRemoveFromEntity
        SetAbleToAcceptTest SetAcceptStacks SetAcceptTest SetOnAccept SetOnRefuse WantsToAccept
    ]],
    updatelooper = [[
        AddLongUpdateFn AddOnUpdateFn AddOnWallUpdateFn AddPostUpdateFn LongUpdate OnRemoveEntity OnRemoveFromEntity
        OnUpdate OnWallUpdate RemoveLongUpdateFn RemoveOnUpdateFn RemoveOnWallUpdateFn RemovePostUpdateFn
    ]],
    useableitem = [[
        CanInteract OnRemoveFromEntity SetOnStopUseFn SetOnUseFn StartUsingItem StopUsingItem
    ]],
    waterproofer = [[
        GetEffectiveness OnRemoveFromEntity SetEffectiveness
    ]],
    weapon = [[
        CanDoToughFight CanRangedAttack EnableToughFight GetDamage LaunchProjectile OnAttack OnRemoveFromEntity
        SetAttackCallback SetDamage SetElectric SetOnAttack SetOnProjectileLaunch SetOnProjectileLaunched
        SetOverrideStimuliFn SetProjectile SetProjectileOffset SetRange
    ]],
    weather = [[
        StopWatchingWorldState WatchWorldState
    ]],
    werebeast = [[
        GetDebugString IsInWereState OnLoad OnRemoveFromEntity OnSave ResetTriggers SetNormal SetOnNormalFn SetOnWereFn
        SetTriggerLimit SetWere TriggerDelta
    ]],
    wisecracker = [[
        OnUpdate
    ]],
    workable = [[
        CanBeWorked Destroy GetDebugString GetWorkAction GetWorkLeft OnLoad OnRemoveFromEntity OnSave SetMaxWork
        SetOnFinishCallback SetOnLoadFn SetOnWorkCallback SetRequiresToughWork SetShouldRecoilFn SetWorkAction
        SetWorkLeft SetWorkMultiplierFn SetWorkable ShouldRecoil WorkedBy WorkedBy_Internal
    ]],
    worker = [[
        CanDoAction GetEffectiveness SetAction
    ]],
    workmultiplier = [[
        AddMultiplier GetMultiplier RemoveMultiplier ResolveSpecialWorkAmount SetSpecialMultiplierFn
    ]],
    worldsettings = [[
        GetSetting SetSetting StopWatchingWorldState WatchWorldState
    ]],
    worldsettingstimer = [[
        ActiveTimerExists AddTimer GetDebugString GetMaxTime GetTimeElapsed GetTimeLeft IsPaused LongUpdate OnLoad
        OnRemoveFromEntity OnSave PauseTimer ResumeTimer SetMaxTime SetTimeLeft StartTimer StopTimer
        StopWatchingWorldState TimerEnabled TimerExists WatchWorldState
    ]],
    worldstate = [[
        StopWatchingWorldState WatchWorldState
    ]],
    worldtemperature = [[
        StopWatchingWorldState WatchWorldState
    ]],
}
