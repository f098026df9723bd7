-- What Sequence, Selector and Loop share: visiting children one after another, and remembering the place in `idx`.
local series = {}

---Visits children from the current place for as long as they give `carry_on`.
---@param carry_on string SUCCESS or FAILED.
---@return string? status That of the child that stopped the run; nil if none did.
function series.advance(node, carry_on)
    if node.status ~= RUNNING then
        node.idx = 1
    end
    local child = node.children[node.idx]
    while child do
        child:Visit()
        if child.status ~= carry_on and child.status ~= READY then
            return child.status
        end
        node.idx = node.idx + 1
        child = node.children[node.idx]
    end
    return nil
end

function series.reset(node)
    BehaviourNode.Reset(node)
    node.idx = 1
end

function series.describe(node)
    return tostring(node.idx)
end

return series
