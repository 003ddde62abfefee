"""The keys and values that specs, profiles and tariff files may hold."""
