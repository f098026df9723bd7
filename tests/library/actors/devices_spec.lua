-- Components that only mods' own prefabs use.
local scene = require("tests.library.actors.scene")
local sim = require("sim")

local function with(prefab, name, x)
    local inst = sim.spawn(prefab, x or 0, 0)
    return inst, inst:AddComponent(name)
end

local function player()
    local wilson = sim.add_player("wilson", 0, 0)
    sim.tick(2)
    return wilson
end

describe("a cooldown", function()
    it("charges after its wait, and sooner when time is skipped", function()
        local _, cooldown = with("rocks", "cooldown")
        local charges = 0
        cooldown.cooldown_duration = 2
        cooldown.onchargedfn = function()
            charges = charges + 1
        end
        sim.tick(2)
        cooldown:StartCharging()
        sim.advance(1)
        assert.is_true(cooldown:IsCharging())
        assert.near(1, cooldown:GetTimeToCharged(), 0.1)
        sim.advance(1.2)
        assert.is_true(cooldown:IsCharged())

        cooldown:StartCharging(100)
        cooldown:LongUpdate(60)
        assert.near(40, cooldown:OnSave().time_to_charge, 0.1)
        cooldown:LongUpdate(60)
        assert.equal(2, charges)
    end)
end)

describe("equipment", function()
    it("with a resistance stops blows from its tag alone", function()
        local wilson, attacker = player(), scene.creature(2, 0)
        local resistance, stopped = scene.wear(wilson, "strawhat"):AddComponent("resistance"), 0
        resistance:AddResistance("thorny")
        resistance:SetOnResistDamageFn(function(_, damage)
            stopped = stopped + damage
        end)
        wilson.components.combat:GetAttacked(attacker, 10)
        attacker:AddTag("thorny")
        wilson.components.combat:GetAttacked(attacker, 20)
        assert.same({ 140, 20 }, { wilson.components.health.currenthealth, stopped })
    end)

    it("has a set's bonus only while head and body are both worn", function()
        local inventory, log = player().components.inventory, {}
        local function piece(prefab)
            local inst, bonus = with(prefab, "setbonus")
            bonus:SetSetName(EQUIPMENTSETNAMES.DREADSTONE)
            bonus:SetOnEnabledFn(function()
                log[prefab] = "on"
            end)
            bonus:SetOnDisabledFn(function()
                log[prefab] = "off"
            end)
            return inst
        end
        local hat = piece("strawhat")
        inventory:Equip(hat)
        assert.is_false(hat.components.setbonus:IsEnabled("dreadstone"))
        inventory:Equip(piece("armorwood"))
        assert.same({ strawhat = "on", armorwood = "on" }, log)
        assert.is_true(hat.components.setbonus:IsEnabled("dreadstone"))
        inventory:Unequip(EQUIPSLOTS.BODY)
        assert.same({ strawhat = "off", armorwood = "off" }, log)
    end)

    it("blinks its wielder to open ground, and not into the sea", function()
        local wilson = player()
        local staff = scene.wear(wilson, "spear")
        assert.is_false(staff:AddComponent("blinkstaff"):Blink(Vector3(900, 0, 0), wilson))
        assert.is_true((scene.perform(wilson, "BLINK", nil, staff, Vector3(20, 0, 0))))
        assert.is_true(wilson.components.health:IsInvincible())
        sim.advance(0.4)
        assert.near(20, wilson:GetPosition().x, 0.1)
        assert.is_false(wilson.components.health:IsInvincible())
    end)

    it("casts an area spell while its targeting is enabled", function()
        local wilson, aimed_at = player(), nil
        local staff = scene.wear(wilson, "spear")
        local aim, spell = staff:AddComponent("aoetargeting"), staff:AddComponent("aoespell")
        spell:SetSpellFn(function(_, _, pos)
            aimed_at = pos.x
        end)
        assert.is_true((scene.perform(wilson, "CASTAOE", nil, staff, Vector3(5, 0, 0))))
        assert.same({ 5, 8 }, { aimed_at, aim:GetRange() })
        aim:SetEnabled(false)
        assert.is_false(spell:CanCast(wilson, Vector3(5, 0, 0)))
    end)
end)

describe("health", function()
    it("shows in tags that it cannot be healed or murdered", function()
        local inst = scene.creature(0, 0)
        assert.is_not.has_tag(inst, "cannotheal")
        inst.components.health.canheal, inst.components.health.canmurder = false, false
        assert.has_tag(inst, "cannotheal")
        assert.has_tag(inst, "cannotmurder")
    end)

    it("loses a penalty to a maxhealer", function()
        local wilson = player()
        local cure = sim.give(wilson, "rocks")
        cure:AddComponent("maxhealer")
        wilson.components.health:DeltaPenalty(0.5)
        assert.is_true((scene.perform(wilson, "HEAL", nil, cure)))
        assert.equal(0.25, wilson.components.health:GetPenaltyPercent())
        assert.is_false(cure:IsValid())
    end)

    it("of a planar entity loses less to ordinary damage, and all of planar damage", function()
        local inst = scene.creature(0, 0, "planarentity")
        inst.components.health:SetMaxHealth(100)
        inst.components.combat:GetAttacked(scene.creature(2, 0), 48, nil, nil, { planar = 5 })
        assert.near(63, inst.components.health.currenthealth, 0.001)
    end)
end)

describe("a harvestable", function()
    it("fills to its limit, and hands over all that it has", function()
        local wilson = player()
        local box, harvestable = with("researchlab", "harvestable", 3)
        harvestable:SetUp("honey", 2, 0.5)
        assert.is_not.has_tag(box, "harvestable")
        sim.advance(2)
        assert.equal(2, harvestable.produce)
        assert.has_tag(box, "harvestable")
        assert.is_true((scene.perform(wilson, "HARVEST", box)))
        assert.equal(2, scene.held(wilson, "honey"))
    end)
end)

describe("an upgradeable", function()
    it("advances a stage on enough upgraders, until its last", function()
        local wilson = player()
        local lab, upgradeable = with("researchlab", "upgradeable", 3)
        local kit = sim.give(wilson, "rocks", 2)
        kit:AddComponent("upgrader").upgradevalue = 5
        upgradeable.numstages = 2
        assert.is_false(kit.components.upgrader:CanUpgrade(lab, wilson))
        wilson:AddTag("default_upgradeuser")
        assert.has_tag(lab, "default_upgradeable")
        assert.is_true((scene.perform(wilson, "UPGRADE", lab, kit)))
        assert.same({ 2, 1 }, { upgradeable:GetStage(), scene.held(wilson, "rocks") })
        assert.is_not.has_tag(lab, "default_upgradeable")
    end)
end)

describe("a parcel", function()
    it("gives back what was wrapped in it", function()
        local wilson = player()
        local parcel, logs = sim.give(wilson, "papyrus"), scene.stack("log", 3)
        parcel:AddComponent("unwrappable"):WrapItems({ logs, "flint" })
        parcel.components.unwrappable:SetOnUnwrappedFn(parcel.Remove)
        logs:Remove()
        assert.equal(0, #sim.find("flint"))
        assert.is_true((scene.perform(wilson, "UNWRAP", nil, parcel)))
        assert.same({ 1, 3 }, { #sim.find("flint"), sim.find("log")[1].components.stackable:StackSize() })
        assert.is_false(parcel:IsValid())
    end)
end)

describe("a spellbook", function()
    it("serves those with its tag, and casts the spell that was selected", function()
        local wilson, _, book = player(), with("papyrus", "spellbook")
        local function choose_light()
            book:SetSpellFn(function(_, user)
                return user == wilson
            end)
        end
        book:SetItems({ { onselect = choose_light } })
        book:SetRequiredTag("sorcerer")
        assert.is_falsy(book:CanBeUsedBy(wilson))
        wilson:AddTag("sorcerer")
        assert.is_true(book:CanBeUsedBy(wilson))
        assert.is_false(book:SelectSpell(2))
        assert.is_falsy(book:CastSpell(wilson))
        assert.is_true(book:SelectSpell(1))
        assert.same({ 1, true }, { book:GetSelectedSpell(), book:CastSpell(wilson) })
    end)
end)

describe("an emitter", function()
    it("gives points of its shape", function()
        local x, z = CreateRingEmitter(2)()
        assert.near(4, x * x + z * z, 1e-6)
        x, z = CreateCircleEmitter(2)()
        assert.is_true(x * x + z * z <= 4)
        assert.near(2, Vector3(CreateSphereEmitter(2)()):Length(), 1e-6)
    end)
end)

describe("a sewing kit", function()
    it("mends what is worn", function()
        local wilson = player()
        local kit, coat = sim.give(wilson, "silk"), sim.give(wilson, "armorwood")
        kit:AddComponent("sewing").repair_value = 30
        local fueled = coat:AddComponent("fueled")
        fueled.fueltype = FUELTYPE.USAGE
        fueled:InitializeFuelLevel(100)
        fueled:SetPercent(0.5)
        assert.is_true((scene.perform(wilson, "SEW", coat, kit)))
        assert.equal(0.8, fueled:GetPercent())
        assert.is_false(kit:IsValid())
    end)
end)

describe("a mine", function()
    it("spares its own side, goes off once under a monster, and can be reset", function()
        local wilson, victims = player(), {}
        local trap, mine = with("flint", "mine", 1)
        mine:SetRadius(3)
        mine:SetOnExplodeFn(function(_, victim)
            victims[#victims + 1] = victim
        end)
        mine:Reset()
        sim.advance(1.2)
        assert.has_tag(trap, "mineactive")
        local monster = scene.creature(3, 0)
        monster:AddTag("monster")
        sim.advance(4)
        assert.is_true(#victims == 1 and victims[1] == monster)
        assert.has_tag(trap, "minesprung")
        assert.is_true((scene.perform(wilson, "RESETMINE", trap)))
        assert.has_tag(trap, "mineactive")
    end)
end)

describe("a stewer", function()
    local function cooking_pot()
        require("cooking")
        local pot = CreateEntity()
        pot.entity:AddTransform()
        pot.entity:AddNetwork()
        pot.prefab = "spec_pot"
        pot:AddComponent("container"):WidgetSetup("cookpot")
        AddCookerRecipe("spec_pot", {
            name = "cookedmeat",
            cookbook_category = "mod",
            priority = 1,
            weight = 1,
            cooktime = 0.05,
            perishtime = 100,
            test = function(_, _, tags)
                return tags.veggie == 4
            end,
        })
        local stewer = pot:AddComponent("stewer")
        for _ = 1, 4 do
            local carrot = sim.spawn("carrot", 0, 0)
            carrot.components.perishable:SetPercent(0.6)
            pot.components.container:GiveItem(carrot)
        end
        assert.has_tag(pot, "readytocook")
        stewer:StartCooking()
        return pot, stewer
    end

    it("cooks a full pot into a dish that is fresher than its ingredients", function()
        local wilson, pot, stewer = player(), cooking_pot()
        assert.is_true(stewer:IsCooking() and pot.components.container:IsEmpty())
        assert.near(
            1,
            sim.advance_until(function()
                return stewer:IsDone()
            end),
            0.1
        )
        assert.has_tag(pot, "donecooking")
        assert.is_true(stewer:Harvest(wilson))
        local dish = wilson.components.inventory:GetItemInSlot(1)
        assert.equal("cookedmeat", dish.prefab)
        assert.near(0.8, dish.components.perishable:GetPercent(), 0.01)
    end)

    it("keeps its dish through a save, and lets it spoil", function()
        local _, stewer = cooking_pot()
        local _, other = cooking_pot()
        stewer:LongUpdate(41)
        other:OnLoad(stewer:OnSave())
        assert.near(40, other:GetTimeToSpoil(), 0.1)
        other.onspoil = function()
            other.product = other.spoiledproduct
        end
        other:LongUpdate(41)
        assert.equal("spoiled_food", other.product)
    end)
end)

describe("what mods borrow", function()
    it("includes figures of things that the library lacks", function()
        assert.same({ 17, 150, 0.15 }, { TUNING.CANE_DAMAGE, TUNING.HOUND_HEALTH, TUNING.HEAVY_SPEED_MULT })
    end)

    it("includes rare materials, and what meat dries into", function()
        assert.equal(40, sim.spawn("thulecite_pieces", 0, 0).components.stackable.maxsize)
        assert.equal(45, sim.spawn("livinglog", 0, 0).components.fuel.fuelvalue)
        local dryable = sim.spawn("meat", 0, 0).components.dryable
        assert.equal(960, dryable:GetDryTime())
        assert.equal(20, sim.spawn(dryable:GetProduct(), 0, 0).components.edible.healthvalue)
    end)

    it("includes a player who has learnt no skill, and night vision by source", function()
        local wilson = player()
        assert.is_falsy(wilson.components.skilltreeupdater:IsActivated("wilson_torch_1"))
        local vision = wilson.components.playervision
        vision:PushForcedNightVision("potion", 1)
        vision:PushForcedNightVision("hat", 2)
        vision:PopForcedNightVision("potion")
        assert.is_true(vision:HasNightVision())
        vision:PopForcedNightVision("hat")
        assert.is_falsy(vision:HasNightVision())
    end)

    it("includes the list of possible loot, and landing a flier", function()
        local inst = scene.creature(0, 0, "lootdropper")
        inst.components.lootdropper:SetLoot({ "meat" })
        inst.components.lootdropper:AddChanceLoot("silk", 0.1)
        assert.same({ meat = true, silk = true }, inst.components.lootdropper:GetAllPossibleLoot())
        RaiseFlyingCreature(inst)
        assert.has_tag(inst, "flying")
        LandFlyingCreature(inst)
        assert.is_not.has_tag(inst, "flying")
    end)
end)
