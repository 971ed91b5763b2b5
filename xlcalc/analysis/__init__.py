"""The storey model: rigid floors on springs, under static, modal and pushover loading.

Floors run from the top down, as everywhere. `screening.storey_model` builds the model of a
Building, and `screening.storey_curves` the force–drift curves of its storeys.
"""
