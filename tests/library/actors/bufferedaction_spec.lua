local scene = require("tests.library.actors.scene")
local sim = require("sim")

local function verb(result, reason)
    local action = Action({ distance = 5, arrivedist = 2 })
    action.id = "CHOP"
    function action.fn()
        return result, reason
    end
    return action
end

local function endings(action)
    local seen = {}
    action:AddSuccessAction(function()
        table.insert(seen, "success")
    end)
    action:AddFailAction(function()
        table.insert(seen, "fail")
    end)
    return seen
end

describe("a BufferedAction", function()
    local doer, target

    before_each(function()
        doer, target = scene.creature(0, 0, "inventory"), sim.spawn("log", 3, 0)
    end)

    it("takes its distances from the action unless given its own", function()
        local plain = BufferedAction(doer, target, verb())
        assert.are.same({ 5, 2, 0, false }, { plain.distance, plain.arrivedist, plain.rotation, plain.doerownsobject })
        local own = BufferedAction(doer, target, verb(), nil, nil, "axe", 1, true, 90, 3)
        assert.are.same(
            { "axe", 1, true, 90, 3 },
            { own.recipe, own.distance, own.forced, own.rotation, own.arrivedist }
        )
    end)

    it("succeeds once", function()
        local action = BufferedAction(doer, target, verb(true))
        local seen = endings(action)
        assert.is_true(action:Do())
        action:Succeed()
        action:Fail()
        assert.are.same({ "success" }, seen)
    end)

    it("fails with the action's reason", function()
        local action = BufferedAction(doer, target, verb(false, "BUSY"))
        local seen = endings(action)
        assert.are.same({ false, "BUSY" }, { action:Do() })
        assert.are.same({ "fail" }, seen)
    end)

    it("does nothing once its target is gone", function()
        local action = BufferedAction(doer, target, verb(true))
        local seen = endings(action)
        target:Remove()
        assert.is_false(action:TestForStart())
        assert.is_false(action:Do())
        assert.are.same({}, seen)
    end)

    it("is void when its target changes hands", function()
        local action = BufferedAction(doer, target, verb(true))
        assert.is_true(action:IsValid())
        scene.creature(5, 0, "inventory").components.inventory:GiveItem(target)
        assert.is_false(action:IsValid())
    end)

    it("is void when the doer loses the object", function()
        local axe = sim.give(doer, "axe")
        local action = BufferedAction(doer, target, verb(true), axe)
        assert.is_true(action.doerownsobject)
        doer.components.inventory:DropItem(axe)
        assert.is_false(action:IsValid())
    end)

    it("asks its own test and the action's", function()
        local action = BufferedAction(doer, target, verb(true))
        function action.validfn()
            return false
        end
        assert.is_false(action:IsValid())
        action.validfn, action.action.validfn = nil, action.validfn
        assert.is_falsy(action:IsValid())
    end)

    it("keeps a point", function()
        local action = BufferedAction(doer, nil, verb(true))
        assert.is_nil(action:GetActionPoint())
        action:SetActionPoint(Vector3(1, 0, 2))
        assert.are.same({ 1, 0, 2 }, { action:GetActionPoint():Get() })
        assert.are.equal(2, action:GetDynamicActionPoint():GetPosition().z)
    end)

    it("is named by the action, its override, or the doer", function()
        local action = BufferedAction(doer, target, verb(true), nil, nil, "axe")
        assert.are.equal("Chop", action:GetActionString())
        assert.is_truthy(tostring(action):find("^Chop .*log.* Recipe: ?axe"))
        function action.action.stroverridefn()
            return "Hew"
        end
        assert.are.same({ "Hew", true }, { action:GetActionString() })
        function doer.ActionStringOverride()
            return "Gnaw"
        end
        assert.are.equal("Gnaw", (action:GetActionString()))
    end)
end)
